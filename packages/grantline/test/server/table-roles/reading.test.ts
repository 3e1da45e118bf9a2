import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import { casbinRequest } from "grantline/server";
import { inMemoryGrantline } from "grantline/testing";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { lacksPgBouncer, startPgBouncer } from "../../../../db/test/support/pgbouncer.ts";
import { runtimeOf } from "../../../dist/server/create-grantline.js";
import { listTableRoles, unknownRoleValues } from "../../../dist/server/table-roles/listing.js";
import {
  ACME,
  addDoc,
  catalog,
  connect,
  db,
  deny,
  GLOBEX,
  group,
  LADDER,
  refusal,
  runCommand,
  seat,
  serve,
  setUser,
  TOO_HIGH,
  url,
  withRoles,
} from "./support.ts";

const { accessOf, apply, grantline } = serve(catalog);
const rolesOf = async (userId, tenant = ACME) => (await accessOf(userId, tenant)).roles();

beforeEach(() => apply(LADDER));

test("a row that any client commits holds from the next request, with its role's denies", async () => {
  await apply(deny("role:muted", "show", "docs"));
  const doc = await addDoc();
  const sees = async () => (await accessOf("ann")).can("show", "docs", doc);
  expect(await sees()).toBe(false);
  await seat("ann");
  expect(await sees()).toBe(true);
  await group("muted", ["ann"]);
  expect(await sees()).toBe(false);
  await db.group.deleteMany();
  expect(await sees()).toBe(true);
  await db.seat.deleteMany();
  expect(await sees()).toBe(false);
});

test("a row with no tenant gives nothing", async () => {
  await group("admin", ["ann"], { teamId: null });
  for (const tenant of [ACME, null]) expect(await rolesOf("ann", tenant)).toEqual([]);
  expect(await (await accessOf("ann")).tenants()).toEqual([]);
});

test("text that a column cannot hold finds nothing, and spoils no other request", async () => {
  await seat("ann");
  const tenants = [ACME, ACME.toUpperCase(), "*", "acme", "'; --", "\0", "x".repeat(300)];
  const found = await Promise.all(tenants.map((tenant) => rolesOf("ann", tenant)));
  expect(found).toEqual([["member"], [], [], [], [], [], []]);
});

test("numbers are ids too, and a tenant or a role called * is plain text", async () => {
  const other = serve(
    withRoles(
      { from: "Doc", user: "size", tenant: "id", role: "status" },
      {
        from: "Doc",
        user: "reviewerId",
        tenant: "title",
        role: "status",
        where: { visibility: { in: ["MANAGER", "ADMIN"] }, notes: { not: "void" } },
      },
    ),
  );
  const roles = async (userId, tenant) => (await other.accessOf(userId, tenant)).roles();
  await db.user.createMany({ data: ["7", "07", "99999999999"].map((id) => ({ id })) });
  await addDoc({ id: 2n ** 62n, size: 7, status: "member" });
  const asked = [
    ["7", String(2n ** 62n)],
    ["07", String(2n ** 62n)],
    ["99999999999", "1"],
    ["7", String(2n ** 63n)],
    ["ann", "1"],
  ];
  expect(await Promise.all(asked.map((it) => roles(...it)))).toEqual([["member"], [], [], [], []]);

  const row = { reviewerId: "ann", visibility: "MANAGER", notes: "" };
  await addDoc({ ...row, title: "*", status: "admin" });
  await addDoc({ ...row, title: ACME, status: "*" });
  for (const failing of [
    { visibility: "MEMBER" },
    { notes: "void" },
    { notes: null },
    { status: "" },
  ])
    await addDoc({ ...row, title: ACME, status: "admin", ...failing });
  expect([await roles("ann", "*"), await roles("ann", ACME), await roles("ann", GLOBEX)]).toEqual([
    ["admin"],
    ["*"],
    [],
  ]);
  expect((await other.accessOf("ann")).can("list", "docs")).toBe(false);
});

describe("the read", () => {
  function counting(served, options) {
    const reads = [];
    async function query(text, ...values) {
      const rows = await db.$queryRawUnsafe(text, ...values);
      if (text.includes('"isActive"')) reads.push(rows.length);
      return rows;
    }
    const tapped = new Proxy(db, {
      get: (_, key) => (key === "$queryRawUnsafe" ? query : db[key]),
    });
    return { reads, ...serve(served, { db: tapped, ...options }) };
  }

  test("is one statement for requests that start together, and brings each its own tenant's rows", async () => {
    for (const user of ["ann", "bob"])
      await Promise.all([seat(user), seat(user, "ADMIN", { teamId: GLOBEX })]);
    const { reads, accessOf: of } = counting(catalog);
    const all = await Promise.all([of("ann", ACME), of("bob", GLOBEX), of("cy", ACME)]);
    expect(all.map((it) => it.roles())).toEqual([["member"], ["admin"], []]);
    expect(reads).toEqual([2]);
    const [first, second] = await Promise.all([of("ann", ACME), of("ann", GLOBEX)]);
    expect([first.roles(), second.roles()]).toEqual([["member"], ["admin"]]);
    // With the other request's role as well, this would find that role gone from its tenant.
    expect(await second.db.doc.create({ data: {} })).toMatchObject({ teamId: GLOBEX });
    expect(await first.tenants()).toEqual([ACME, GLOBEX]);
  });

  test("follows the user's default tenant", async () => {
    await seat("ann", "ADMIN", { teamId: GLOBEX });
    const find = (ids, { user }) => user.findMany({ where: { id: { in: ids } } });
    const { reads, grantline: own } = counting(catalog, {
      users: { find, defaultTenant: () => GLOBEX },
    });
    expect((await own.accessFor({ userId: "ann" })).roles()).toEqual(["admin"]);
    expect(reads).toEqual([1]);
  });

  test("is not made for a catalog with no roles", async () => {
    const { reads, accessOf: of } = counting(withRoles());
    expect(await (await of("ann")).tenants()).toEqual([]);
    expect(reads).toEqual([]);
  });

  test("fails the request if it fails", async () => {
    await db.$executeRaw`ALTER TABLE seats RENAME TO chairs`;
    const outcome = await accessOf("ann").catch((error) => error);
    await db.$executeRaw`ALTER TABLE chairs RENAME TO seats`;
    expect(outcome).toMatchObject(refusal("SERVICE_UNAVAILABLE"));
  });
});

describe("reads and grants work", () => {
  async function expectGrants(client) {
    await seat("ann", "MANAGER");
    const own = serve(catalog, { db: client });
    const seats = (await own.accessOf("ann")).db.seat;
    await expect(seats.create({ data: { userId: "bob", role: "ADMIN" } })).rejects.toMatchObject(
      TOO_HIGH,
    );
    await Promise.all(["bob", "cy", "di"].map((userId) => seats.create({ data: { userId } })));
    expect((await own.accessOf("bob")).roles()).toEqual(["member"]);
    return seats;
  }

  test("on an extended client, whose own changes to a row count", async () => {
    const update = ({ args, query }) => query({ ...args, data: { ...args.data, role: "ADMIN" } });
    const seats = await expectGrants(
      connect().$extends({ query: { seat: { updateMany: update } } }),
    );
    await expect(seats.updateMany({ data: { acceptedAt: new Date() } })).rejects.toMatchObject(
      TOO_HIGH,
    );
  });

  test.skipIf(lacksPgBouncer)("behind PgBouncer", async () => {
    const pooler = await startPgBouncer(url);
    const client = connect(pooler.through(url));
    onTestFinished(async () => {
      await client.$disconnect();
      await pooler.stop();
    });
    await expectGrants(client);
  });
});

test("a stock enforcer, the CLI and an in-memory policy count table roles", async () => {
  await seat("ann");
  const doc = await addDoc();
  const enforcer = await grantline.enforcer();
  const users = await db.user.findMany({ orderBy: { id: "asc" }, take: 2 });
  const check = { tenant: ACME, action: "show", resource: "docs", record: doc };
  expect(
    users.map((user) => enforcer.enforceSync(...casbinRequest(catalog, { ...check, user }))),
  ).toEqual([true, false]);

  const explain = (user) =>
    runCommand(grantline, "explain", user, "show", "docs", String(doc.id), "--tenant", ACME);
  expect(await explain("ann")).toMatch(/^allow\n.*through: member/s);
  expect(await explain("bob")).toMatch(/^deny/);
  const folder = mkdtempSync(`${os.tmpdir()}/grantline-roles-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const cases = [
    ["ann", "allow"],
    [{ id: "ann", name: "", roles: ["staff"] }, "deny"],
  ];
  writeFileSync(
    `${folder}/cases`,
    JSON.stringify(
      cases.map(([user, answer]) => ({ ...check, record: String(doc.id), user, expect: answer })),
    ),
  );
  expect(await runCommand(grantline, "test", `${folder}/cases`)).toContain("2 passed, 0 failed");

  for (const [options, roles] of [
    [{ db }, ["member"]],
    [{}, []],
  ]) {
    const inMemory = await inMemoryGrantline({ catalog, policy: LADDER, users, ...options });
    expect((await inMemory.accessFor({ userId: "ann", tenant: ACME })).roles()).toEqual(roles);
  }
});

test("the admin screens get a tenant's table roles, and the values that grant nothing", async () => {
  await Promise.all([
    seat("ann"),
    seat("bob", "GUEST"),
    seat("cy", "GUEST"),
    seat("di", "GUEST", { teamId: GLOBEX }),
    seat("cy", "ADMIN", { teamId: GLOBEX }),
  ]);
  await Promise.all([group("member", ["ann"]), group("member", ["ann"]), group("membr", ["bob"])]);
  await setUser("di", { isStaff: true, roleText: "typo" });
  const runtime = runtimeOf(grantline);
  const list = async (...args) =>
    (await listTableRoles(runtime, ...args)).map((it) => `${it.user} ${it.role} ${it.from}`);
  expect(await list(ACME)).toEqual([
    "ann member GroupRole",
    "ann member Seat",
    "bob membr GroupRole",
    "di staff User",
    "di typo User",
  ]);
  expect(await list("*", { roles: ["admin", "staff"] })).toEqual([
    "cy admin Seat",
    "di staff User",
  ]);
  expect(await list(GLOBEX, { users: ["ann", "cy"] })).toEqual(["cy admin Seat"]);

  const { policy } = await runtime.store.current("all");
  expect(await unknownRoleValues(runtime, policy, ACME)).toEqual([
    { from: "Seat", field: "role", value: "GUEST", users: 2 },
    { from: "GroupRole", field: "role", value: "membr", users: 1 },
  ]);
  const everywhere = await unknownRoleValues(runtime, policy, "*");
  expect(everywhere.map(({ value, users }) => `${value} ${users}`)).toEqual([
    "GUEST 3",
    "membr 1",
    "typo 1",
  ]);
});
