import { AsyncLocalStorage } from "node:async_hooks";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { adminOf } from "../../fixture/admin.ts";
import {
  addDoc,
  allow,
  apply,
  clock,
  createInstance,
  db,
  deny,
  errors,
  insertRow,
  member,
  model,
  T0,
  url,
} from "../../fixture/app.ts";
import { clientOf, insertOf } from "../../fixture/databases.ts";
import {
  countAfreshInEachTest,
  EVERY_DECISION,
  expectOpinions,
  opinionsOf,
  withoutRevision,
} from "../enforcer/support.ts";

countAfreshInEachTest();

const serverWith = (options = {}) => createInstance({ ...EVERY_DECISION, ...options });
const ann = (server, tenant = "acme") => server.accessFor({ userId: "ann", tenant });
const readers = [allow("role:reader", "list", "docs"), member("ann", "reader", { tenant: "acme" })];
const permissionsOf = (access) => access[Symbol.for("grantline.decisions")].permissions;

/** A client that calls `hook` in place of each of the adapter's reads. */
const hooked = (hook, client = db) =>
  client.$extends({ query: { casbinRule: { findMany: ({ args, query }) => hook(args, query) } } });

test("checks of each kind are decided again, on rows read through the client", async () => {
  await apply(
    readers,
    allow("role:reader", "show", "docs", { when: "record.ownerId == user.id" }),
    deny("ann", "show", "docs", { fields: ["score"] }),
    member("bob", "reader", { tenant: "globex" }),
  );
  const read = [];
  const server = serverWith({
    db: hooked(async (args, query) => read.push(...(await query(args))) && read),
  });
  const [access, own] = [await ann(server), await addDoc({ ownerId: "ann" })];
  expect([
    access.can("list", "docs"),
    access.can("show", "docs", own),
    access.can("show", "docs", own, "score"),
    access.decide("edit", "docs", own).allowed,
    access.can("show", "docs", { ...own, tenant: "globex" }),
  ]).toEqual([true, true, false, false, false]);
  expect(read).toEqual([]);
  own.ownerId = "changed since";
  await expectOpinions(server, { state: "on", compared: 5, disagreed: 0, skipped: 0 });
  expect(read.map(({ v0 }) => v0)).toEqual(["role:reader", "user:ann", "role:reader", "user:ann"]);
  expect(errors).toEqual([]);
});

describe("a fault", () => {
  test("in the compiler is reported once, with what the rules read, and changes no answer", async () => {
    await apply(
      allow("ann", "show", "docs"),
      deny("ann", "show", "docs", { when: "record.pages > 5 && user.level == null" }),
    );
    const heard = [];
    const server = serverWith({ onError: (error) => heard.push(error) });
    const [access, doc] = [await ann(server), await addDoc({ pages: 9, title: "Unread" })];
    const { policy } = permissionsOf(access);
    const residues = policy.residues.bind(policy);
    policy.residues = (...args) => {
      const found = residues(...args);
      return { ...found, matches: found.matches.filter(({ rule }) => !rule.deny) };
    };
    expect([access.can("show", "docs", doc), access.can("show", "docs", doc)]).toEqual([
      true,
      true,
    ]);

    await expectOpinions(server, { compared: 2, disagreed: 2 });
    expect(heard).toHaveLength(1);
    expect(heard[0].message).toContain("allows what Casbin denies: show on docs by user:ann");
    expect(heard[0].message).not.toContain("Unread");
    expect(heard[0].disagreement).toMatchObject({
      at: T0,
      revision: access.revision,
      requestId: access.request.id,
      tenant: "acme",
      record: String(doc.id),
      differingRows: [],
      values: { "r.obj.attrs.pages": 9, "r.sub.level": null },
    });
  });

  test.each([
    ["keeps a revoked role", `DELETE FROM casbin_rule WHERE ptype = 'g'`],
    ["misses a deny", insertOf("p, user:ann, acme, docs, list, true, deny")],
    ["misses a deny for every tenant", insertOf("p, role:reader, *, docs, list, true, deny")],
    ["has an old condition", `UPDATE casbin_rule SET v4 = 'false' WHERE ptype = 'p'`],
    // The adapter alone would shift this row's effect away, and so read an allow.
    [
      "misses a deny with a comma",
      `INSERT INTO casbin_rule (ptype, v0, v1, v2, v3, v4, v5)
       VALUES ('p', 'user:ann', 'acme', 'docs', 'list', 'r.act != ''a,b''', 'deny')`,
    ],
  ])("in the store, which %s, is reported with the row", async (_, sql) => {
    await apply(readers);
    const heard = [];
    const server = serverWith({ onError: (error) => heard.push(error) });
    await ann(server);
    const before = await db.casbinRule.findMany();
    await withoutRevision(sql);
    const all = [...before, ...(await db.casbinRule.findMany())].map((it) => JSON.stringify(it));
    const changed = all.find((it) => all.indexOf(it) === all.lastIndexOf(it));

    expect((await ann(server)).can("list", "docs")).toBe(true);
    await expectOpinions(server, { compared: 1, disagreed: 1 });
    expect(heard.map((it) => it.disagreement.differingRows)).toEqual([[JSON.parse(changed).id]]);
    expect(heard[0].message).toContain("differ from the table's");
  });

  test("shows in Health, to its own tenant and to a viewer of all", async () => {
    await apply(
      readers,
      allow("ann", "view", "policy", { tenant: "acme" }),
      allow("bob", "view", "policy", { tenant: "globex" }),
      allow("cy", "view", "policy"),
    );
    const server = serverWith();
    await ann(server);
    await withoutRevision(`DELETE FROM casbin_rule WHERE ptype = 'g'`);
    (await ann(server)).can("list", "docs");
    await expectOpinions(server, { disagreed: 1 });

    // As Next.js may have it, another instance serves the console.
    const callerOf = adminOf(createInstance());
    const seenBy = async (...who) => (await callerOf(...who).admin.health({})).secondOpinion;
    const disputed = [{ name: "ANN", action: "list", resource: "docs", allowed: true }];
    expect(await seenBy("ann", "acme")).toMatchObject({ compared: 1, disagreed: 1, disputed });
    expect(await seenBy("cy", "globex")).toMatchObject({ compared: 1, disagreed: 1, disputed });
    expect(await seenBy("bob", "globex")).toMatchObject({ compared: 0, disputed: [] });
  });
});

describe("no false alarm comes from", () => {
  test("an end that passes before the comparison", async () => {
    const until = new Date(T0 + 1);
    await apply(readers[0], member("ann", "reader", { tenant: "acme", until }));
    const server = serverWith();
    const earlier = await ann(server);
    clock.now += 1;
    expect([earlier, await ann(server)].map((it) => it.can("list", "docs"))).toEqual([true, false]);
    await expectOpinions(server, { compared: 2, disagreed: 0 });
  });

  test("rows that are unreadable, or that the adapter would fail on", async () => {
    await apply(readers, allow("role:reader", "show", "docs"));
    await insertRow("p", "user:ann", "acme", "docs", "edit", "(", "allow");
    await insertRow("p", "user:ann", "acme", "docs", "delete", "true");
    await insertRow("p", "user:ann", "acme", "docs", "show", "true", "Deny");
    await insertRow("g", "user:ann", "role:reader");
    const server = serverWith();
    const [access, doc] = [await ann(server), await addDoc()];
    const answers = ["edit", "delete", "show"].map((action) => access.can(action, "docs", doc));
    expect([...answers, access.can("list", "docs")]).toEqual([false, false, false, true]);
    await expectOpinions(server, { compared: 4, disagreed: 0 });
  });

  test("a matcher that reads other tenants' rows", async () => {
    await apply(readers[1], allow("role:reader", "list", "docs", { tenant: "globex" }));
    const server = serverWith({ model: model.replace("p.dom == r.dom", "p.dom != r.dom") });
    expect((await ann(server)).can("list", "docs")).toBe(true);
    await expectOpinions(server, { compared: 1, disagreed: 0 });
  });

  test.each(["before", "during"])("a change %s the read, which is counted", async (when) => {
    await apply(readers, allow("ann", "view", "policy"));
    const revoke = () => db.$executeRawUnsafe(`DELETE FROM casbin_rule WHERE ptype = 'g'`);
    const server = serverWith({
      db: hooked(async (args, query) => (when === "during" && (await revoke()), query(args))),
    });
    const access = await ann(server);
    if (when === "before") await revoke();
    expect(access.can("list", "docs")).toBe(true);
    await expectOpinions(server, { compared: 0, skipped: 1 });
    const { secondOpinion } = await adminOf(createInstance())("ann").admin.health({});
    expect(secondOpinion.counts.revisionMoved).toBe(1);
    expect(errors).toEqual([]);
  });

  test("an extension that hides rows, which is reported once", async () => {
    await apply(readers);
    const server = serverWith({ db: hooked(async (args, query) => (await query(args)).slice(1)) });
    const access = await ann(server);
    for (let count = 0; count < 2; count++) access.can("list", "docs");
    await expectOpinions(server, { compared: 0, skipped: 2 });
    expect(errors).toEqual(["A second opinion could not be had."]);
  });
});

describe("its budget", () => {
  const shares = (count, tenant) =>
    Array.from({ length: count }, (_, at) => allow("bob", "show", "docs", { record: at, tenant }));

  test("skips a tenant with too many rows, and reads none of them", async () => {
    await apply(readers, member("ann", "reader", { tenant: "globex" }), shares(3, "globex"));
    const read = [];
    const server = serverWith({
      secondOpinion: { rate: 1, timeShare: 1, maxRows: 4 },
      db: hooked((args, query) => (read.push(...args.where.id.in), query(args))),
    });
    for (const access of [await ann(server), await ann(server, "globex")])
      access.can("list", "docs");
    await expectOpinions(server, { compared: 1, skipped: 1 });
    expect(read).toHaveLength(2);
  });

  test("takes ten samples at a time, and rests once its share is used", async () => {
    await apply(readers);
    const now = performance.now.bind(performance);
    let skew = 0;
    const spy = vi.spyOn(performance, "now").mockImplementation(() => now() + skew);
    onTestFinished(() => spy.mockRestore());
    const eager = serverWith();
    const access = await ann(eager);
    for (let count = 0; count < 1_000; count++) access.can("list", "docs");
    await expectOpinions(eager, { compared: 10 });

    // The first read takes ten seconds, and so earns a rest of a day.
    const resting = serverWith({
      secondOpinion: { rate: 1, timeShare: 0.0001 },
      db: hooked((args, query) => ((skew += 10_000), query(args))),
    });
    const again = await ann(resting);
    for (let count = 0; count < 3; count++) again.can("list", "docs");
    await expectOpinions(resting, { compared: 11 });
    access.can("list", "docs");
    await expectOpinions(resting, { compared: 12 });
    await resting.close();
    expect(await opinionsOf(resting)).toMatchObject({ compared: 12 });
  });

  test("lets the event loop turn within one enforce, and gives up on one that takes seconds", async () => {
    await apply(readers, shares(30, "acme"));
    const server = serverWith();
    const access = await ann(server);
    access.can("list", "docs");
    await expectOpinions(server, { compared: 1 });

    // Each reading of the clock is a millisecond on, and notes the loop's turn.
    let [time, turn, step] = [performance.now(), 0, 1];
    const turns = new Set();
    const counting = setInterval(() => turn++, 0);
    const spy = vi.spyOn(performance, "now").mockImplementation(() => {
      if (new Error().stack.includes("second-opinion/budget")) turns.add(turn);
      return (time += step);
    });
    onTestFinished(() => (spy.mockRestore(), clearInterval(counting)));
    access.can("list", "docs");
    await expectOpinions(server, { compared: 2 });
    expect(turns.size).toBeGreaterThan(8);

    step = 100;
    access.can("list", "docs");
    await expectOpinions(server, { compared: 2, skipped: 1 });
    step = 1;
    access.can("list", "docs");
    await expectOpinions(server, { compared: 3, skipped: 1 });
  });

  test("shares a pool of one, outside the request's context, and close waits for its statement", async () => {
    await apply(readers, shares(250, "acme"));
    const [request, contexts] = [new AsyncLocalStorage(), []];
    let release;
    const server = serverWith({
      db: hooked(
        async (args, query) => {
          contexts.push(request.getStore());
          await new Promise((resolve) => (release = resolve));
          return query(args);
        },
        clientOf(url, { max: 1 }),
      ),
    });
    await request.run("request", async () => (await ann(server)).can("list", "docs"));
    await expect.poll(() => contexts).toEqual([undefined]);
    expect((await ann(server)).can("list", "docs")).toBe(true);

    let isClosed = false;
    const closing = server.close().then(() => (isClosed = true));
    await server.revision();
    expect(isClosed).toBe(false);
    release();
    await closing;
    expect(contexts).toHaveLength(1);
    expect(await opinionsOf(server)).toMatchObject({ compared: 0, skipped: 0 });
  });

  test("is on by default, and a resting one lets the process end", async () => {
    await apply(readers);
    const script = `
      import { PrismaPg } from "@prisma/adapter-pg";
      import { createGrantline } from "grantline/server";
      import { createJiti } from "jiti";
      const jiti = createJiti(import.meta.url);
      const { catalog } = await jiti.import("./test/fixture/catalog.ts");
      const { PrismaClient } = await jiti.import("./test/fixture/generated/client.ts");
      const db = new PrismaClient({ adapter: new PrismaPg({ connectionString: process.argv[1] }) });
      const users = { find: (ids) => db.person.findMany({ where: { id: { in: ids } } }) };
      const options = { catalog, db, users, timeoutMs: 60000 };
      console.log((await createGrantline(options).health()).secondOpinion.state);
      const slow = db.$extends({ query: { casbinRule: { findMany: ({ args, query }) =>
        new Promise((resolve) => setTimeout(resolve, 600)).then(() => query(args)) } } });
      const server = createGrantline({ ...options, db: slow, secondOpinion: { rate: 1, timeShare: 1e-6 } });
      (await server.accessFor({ userId: "ann", tenant: "acme" })).can("list", "docs");
      while ((await server.health()).secondOpinion.compared === 0);
      await db.$disconnect();`;
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ["--input-type=module", "-e", script, url],
      { cwd: "packages/grantline", env: { ...process.env, NODE_ENV: "production" } },
    );
    expect(stdout).toBe("on\n");
  });
});

test("it is off in tests and when told, and refuses a bad budget", async () => {
  const stateOf = async (options) => (await opinionsOf(createInstance(options))).state;
  expect(await stateOf({})).toBe("off");
  expect(await stateOf({ secondOpinion: false })).toBe("off");
  expect(await stateOf({ secondOpinion: true })).toBe("on");
  for (const secondOpinion of [{ rate: 0 }, { timeShare: 2 }, { maxRows: 1.5 }, { rows: 1 }, "no"])
    expect(() => createInstance({ secondOpinion })).toThrow("secondOpinion");
});
