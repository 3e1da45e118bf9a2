import { expect, onTestFinished } from "vitest";
import { longTest } from "../../../../db/test/support/soak.ts";
import {
  ACME,
  allow,
  catalog,
  db,
  LADDER,
  LOCK_OUT,
  member,
  refusal,
  removal,
  seat,
  serve,
  setUser,
} from "./support.ts";

longTest("a user with 40,000 memberships", async () => {
  const statements = [];
  const query = (...statement) => (statements.push(statement), db.$queryRawUnsafe(...statement));
  const tapped = new Proxy(db, { get: (_, key) => (key === "$queryRawUnsafe" ? query : db[key]) });
  const { accessOf, apply } = serve(catalog, { db: tapped });
  await apply(LADDER);
  await db.$executeRaw`CREATE INDEX ON seats (team_id)`;
  await db.$executeRaw`CREATE INDEX ON teams (owner_id)`;
  onTestFinished(() => db.$executeRaw`TRUNCATE teams CASCADE`);
  await db.$executeRaw`INSERT INTO teams SELECT gen_random_uuid() FROM generate_series(1, 39998)`;
  await db.$executeRaw`INSERT INTO seats (user_id, team_id, role) SELECT 'ann', team_id, 'admin' FROM teams`;
  await db.$executeRaw`ANALYZE`;
  await seat("bob");

  for (const users of [["ann"], ["ann", "bob"]]) {
    await Promise.all(users.map((user) => accessOf(user)));
    const [text, ...values] = statements.findLast(([it]) => it.includes('"isActive"'));
    const plan = JSON.stringify(
      await db.$queryRawUnsafe(`EXPLAIN (ANALYZE, FORMAT JSON) ${text}`, ...values),
    );
    const rows = [...plan.matchAll(/"(?:Actual Rows|Rows Removed by Filter)":([\d.]+)/g)].map(
      ([, count]) => Number(count),
    );
    expect(Math.max(...rows)).toBeLessThan(10);
  }

  const ann = await accessOf("ann");
  expect(await ann.tenants()).toHaveLength(40_000);
  await ann.db.seat.create({ data: { userId: "cy", role: "ADMIN" } });
  await ann.db.user.update({ where: { id: "ann" }, data: { limit: 1 } });
  expect(await ann.change([member("di", "member", { tenant: ACME })])).toMatchObject({ added: 1 });
  expect([await ann.outranks("bob"), await (await accessOf("cy")).outranks("ann")]).toEqual([
    true,
    false,
  ]);
  await expect(ann.delete("users", "ann")).rejects.toMatchObject(LOCK_OUT);
  await expect(apply(removal(allow("role:admin", "*", "*")))).rejects.toMatchObject(LOCK_OUT);

  await setUser("ann", { badges: ["admin"] });
  expect(
    await (await accessOf("ann")).change([allow("role:member", "list", "docs")]),
  ).toMatchObject({ added: 1 });
});

longTest("past the limit of rows there is an error, never a shorter answer", async () => {
  const { accessOf } = serve(catalog);
  await db.$executeRaw`UPDATE users SET badges = ARRAY(SELECT n::text FROM generate_series(0, 200000) n) WHERE id = 'ann'`;
  await expect(accessOf("ann")).rejects.toMatchObject({
    ...refusal("SERVICE_UNAVAILABLE"),
    cause: refusal("BAD_REQUEST", "more than 200000 rows"),
  });
});
