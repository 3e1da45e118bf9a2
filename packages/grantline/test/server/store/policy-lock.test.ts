import { setTimeout as sleep } from "node:timers/promises";
import { beforeEach, expect, test } from "vitest";
import { transact } from "../../../src/data/sql/connection/database.ts";
import { LockQueue } from "../../../src/data/sql/connection/lock-queue.ts";
import { holdHead, lockHead } from "../../../src/server/store/policy-lock.ts";
import {
  addDoc,
  allow,
  apply,
  createInstance,
  db,
  member,
  refusal,
  url,
} from "../../fixture/app.ts";
import { clientOf, connectionTo, insertOf, lists } from "../../fixture/databases.ts";
import { gate } from "../../fixture/tap.ts";

const soon = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });

beforeEach(() => apply(allow("ann", "*", "docs")));

/** Each of these takes the lock as an import would, and gives the function that commits. */
const importers = {
  async "plain SQL"() {
    const client = await connectionTo(url);
    await client.query(`BEGIN; ${insertOf("p, role:x, globex, docs, list, true, allow")}`);
    return () => client.query("COMMIT");
  },
  async "LOCK TABLE"() {
    const client = await connectionTo(url);
    await client.query("BEGIN; LOCK TABLE grantline_head IN EXCLUSIVE MODE");
    return () => client.query("COMMIT");
  },
  async Grantline() {
    const slow = gate();
    const done = transact(db, "ReadCommitted", (tx) => lockHead(tx).then(slow.wait));
    await slow.reached;
    return () => (slow.open(), done);
  },
};

function counting(client) {
  const seen = { transactions: 0, ended: 0 };
  const $transaction = (...args) => {
    seen.transactions++;
    return client.$transaction(...args).finally(() => seen.ended++);
  };
  seen.db = new Proxy(client, {
    get: (_, key) => (key === "$transaction" ? $transaction : client[key]),
  });
  return seen;
}

test.each(Object.keys(importers))(
  "while an import by %s has the lock, fifty waiting writes leave the pool to reads",
  async (importer) => {
    const pool = counting(clientOf(url, { max: 2 }));
    const server = createInstance({ db: pool.db, timeoutMs: 30_000 });
    const docs = await Promise.all(Array.from({ length: 45 }, () => addDoc()));
    await apply(
      docs
        .slice(0, 15)
        .map(({ id }) => allow("bob", "show", "docs", { record: id, tenant: "acme" })),
    );
    const ann = await server.accessFor({ userId: "ann", tenant: "acme" });
    const commit = await importers[importer]();

    let finished = 0;
    const waiting = [
      ...docs.slice(0, 40).map(({ id }) => ann.delete("docs", id)),
      ...docs
        .slice(40)
        .map(({ id }) => ann.share("docs", id, { action: "show", to: { user: "bob" } })),
      ...[1, 2, 3, 4, 5].map((n) => server.change([member("cy", `r${n}`)], { author: "test" })),
    ].map((write) => write.then(() => finished++));
    await soon(() => pool.ended).toBeGreaterThan(40);
    for (let read = 0; read < 20; read++) expect(await lists(server)).toBe(true);
    expect(finished).toBe(0);

    await commit();
    await Promise.all(waiting);
    expect([
      await db.doc.count(),
      await db.casbinRule.count({ where: { v0: "user:bob" } }),
    ]).toEqual([5, 5]);
    expect(pool.transactions).toBeLessThan(200);
  },
);

test.each([
  ["a writer", lockHead],
  ["a holder", holdHead],
])("%s gives up at its limit, and says why", async (_, take) => {
  await importers["plain SQL"]();
  // The limit is also each attempt's, and one attempt could pass it on a busy machine.
  const patient = {
    $queryRawUnsafe: (...args) => db.$queryRawUnsafe(...args),
    $transaction: (work, options) => db.$transaction(work, { ...options, timeout: 60_000 }),
  };
  const waiters = [1, 2, 3].map(() =>
    transact(patient, "ReadCommitted", take, 1_500).catch((it) => it),
  );
  for (const error of await Promise.all(waiters))
    expect(error).toMatchObject(refusal("SERVICE_UNAVAILABLE", "has the policy locked"));
});

test("a task that is refused its turn does not let the next one overtake", async () => {
  const [queue, slow, order] = [new LockQueue(), gate(), []];
  const later = performance.now() + 60_000;
  const first = queue.run(later, () => slow.wait().then(() => order.push("first")));
  const refused = queue.run(0, async () => order.push("refused"));
  const last = queue.run(later, async () => order.push("last"));
  await expect(refused).rejects.toMatchObject(refusal("SERVICE_UNAVAILABLE"));
  slow.open();
  await Promise.all([first, last]);
  expect(order).toEqual(["first", "last"]);
});

test("a change gets in between holders that always overlap", async () => {
  const others = clientOf(url);
  let [held, isRunning] = [0, true];
  const holders = [0, 1, 2, 3].map(async (index) => {
    await sleep(index * 100);
    while (isRunning) {
      await transact(others, "RepeatableRead", async (tx) => {
        await holdHead(tx);
        held++;
        await sleep(400);
      });
    }
  });
  await soon(() => held).toBeGreaterThan(4);
  const change = apply(member("bob", "staff")).finally(() => (isRunning = false));
  await Promise.all([change, ...holders]);
  expect(await change).toMatchObject({ added: 1 });
});

test("a holder keeps an outside writer out", async () => {
  const outsider = await connectionTo(url);
  await outsider.query("SET lock_timeout = 50");
  await transact(db, "RepeatableRead", async (tx) => {
    await holdHead(tx);
    await expect(outsider.query("DELETE FROM casbin_rule")).rejects.toThrow("lock timeout");
  });
});

test.each([lockHead, holdHead])(
  "after the lock, the app's own lock_timeout is back",
  async (take) => {
    const after = await transact(db, "ReadCommitted", async (tx) => {
      await tx.$queryRawUnsafe("SET LOCAL lock_timeout = '7s'");
      await take(tx);
      return tx.$queryRawUnsafe("SELECT current_setting('lock_timeout') AS value");
    });
    expect(after).toEqual([{ value: "7s" }]);
  },
);
