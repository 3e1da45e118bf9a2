import { initTRPC } from "@trpc/server";
import { createAdminRouter, createGuards } from "grantline/trpc";
import { beforeEach, describe, expect, test } from "vitest";
import {
  ACME,
  allow,
  catalog,
  db,
  deny,
  GLOBEX,
  group,
  LADDER,
  LOCK_OUT,
  member,
  refusal,
  removal,
  seat,
  serve,
  setUser,
  TOO_HIGH,
} from "./support.ts";

const { accessOf, apply, grantline } = serve(catalog);
const here = { tenant: ACME };
const change = async (userId, ...changes) => (await accessOf(userId)).change(changes);

beforeEach(async () => {
  await apply(LADDER, allow("role:manager", "*", "policy"));
  await seat("ann", "MANAGER");
});

describe("the roles of whoever changes the policy", () => {
  test("let them give what those hold, there alone", async () => {
    await change("ann", member("bob", "member", here));
    await expect(change("ann", member("bob", "admin", here))).rejects.toMatchObject(TOO_HIGH);
    const elsewhere = member("bob", "member", { tenant: GLOBEX });
    await expect(change("ann", elsewhere)).rejects.toMatchObject(
      refusal("FORBIDDEN", "manage the policy"),
    );
    await seat("ann", "MANAGER", { teamId: GLOBEX });
    expect(await change("ann", elsewhere)).toMatchObject({ added: 1 });
  });

  test("are read again under the lock", async () => {
    const ann = await accessOf("ann");
    await db.seat.deleteMany();
    await expect(ann.change([member("bob", "member", here)])).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );
  });

  test("bind a platform-wide admin with their denies, in any tenant", async () => {
    await apply(deny("role:careful", "delete", "docs"));
    await setUser("di", { badges: ["admin"] });
    await group("careful", ["di"], { teamId: GLOBEX });
    const grant = (rest) => change("di", allow("bob", "delete", "docs", rest));
    await expect(grant({})).rejects.toMatchObject(TOO_HIGH);
    await expect(grant({ tenant: GLOBEX })).rejects.toMatchObject(TOO_HIGH);
    expect(await grant(here)).toMatchObject({ added: 1 });
  });
});

test("a table role does not excuse a stored copy of it", async () => {
  await seat("bob", "ADMIN");
  await expect(change("ann", member("bob", "admin", here))).rejects.toMatchObject(TOO_HIGH);
});

test("a deny cannot be lifted from what a table role gives", async () => {
  const bound = member("bob", "careful", here);
  await apply(deny("role:careful", "delete", "docs"), bound);
  await seat("bob", "ADMIN");
  await expect(change("ann", removal(bound))).rejects.toMatchObject(TOO_HIGH);
  await db.seat.deleteMany({ where: { userId: "bob" } });
  expect(await change("ann", removal(bound))).toMatchObject({ removed: 1 });
});

describe("lock-out", () => {
  test("a table's member counts as a manager, unless another of their roles denies it", async () => {
    const stored = member("bob", "admin", here);
    await apply(stored, deny("role:muted", "manage", "policy"));
    await group("muted", ["ann"]);
    await expect(apply(removal(stored))).rejects.toMatchObject(LOCK_OUT);
    await db.group.deleteMany();
    expect(await apply(removal(stored))).toMatchObject({ removed: 1 });
  });

  test("a tenant that only the tables name keeps its manager", async () => {
    const managing = removal(allow("role:manager", "*", "policy"));
    await expect(apply(managing)).rejects.toMatchObject(LOCK_OUT);
    await expect(apply(deny("role:member", "manage", "policy"))).rejects.toMatchObject(LOCK_OUT);
    await setUser("di", { badges: ["admin"] });
    await seat("di");
    await expect(apply(deny("role:member", "manage", "policy"))).rejects.toMatchObject(LOCK_OUT);
    expect(await apply(managing)).toMatchObject({ removed: 1 });
  });
});

describe("a role that a table gives", () => {
  const own = allow("role:auditor", "show", "docs", here);
  beforeEach(async () => {
    await change("ann", own);
    await group("auditor", ["bob"]);
  });

  test("is not renamed, removed or merged while rows give it", async () => {
    const rename = { type: "renameRole", role: "auditor", to: "checker" };
    for (const it of [rename, { type: "removeGrantee", grantee: { role: "auditor" } }])
      await expect(apply(it)).rejects.toMatchObject(refusal("CONFLICT", "Rows of GroupRole give"));
    await db.groupRole.updateMany({ data: { role: "checker" } });
    await expect(apply(rename)).rejects.toMatchObject(refusal("BAD_REQUEST", "exists already"));
    await db.group.deleteMany();
    expect(await apply(rename)).toMatchObject({ added: 1, removed: 1 });
    await expect(apply({ type: "renameRole", role: "owner", to: "boss" })).rejects.toMatchObject(
      refusal("CONFLICT", "The catalog names"),
    );
  });

  test("gets no first platform-wide grant while it is a tenant's own", async () => {
    await expect(apply(allow("role:auditor", "*", "*"))).rejects.toMatchObject(
      refusal("CONFLICT", "has its own role"),
    );
    await expect(change("ann", removal(own))).rejects.toMatchObject(
      refusal("CONFLICT", "still give the role"),
    );
    await db.group.deleteMany();
    expect(await apply(allow("role:auditor", "*", "*"))).toMatchObject({ added: 1 });
  });
});

test("the catalog's roles are known before any rule names them", async () => {
  expect((await accessOf("ann")).knownRoles()).toEqual([
    "admin",
    "manager",
    "member",
    "operator",
    "owner",
    "staff",
  ]);
  await expect(change("ann", deny("role:Staff", "edit", "docs", here))).rejects.toMatchObject(
    refusal("BAD_REQUEST", "only in case"),
  );
});

test("outranks counts both users' table roles, in every tenant", async () => {
  const outranks = async (id) => (await accessOf("ann")).outranks(id);
  await Promise.all([seat("bob"), seat("cy", "ADMIN"), seat("di", "MEMBER", { teamId: GLOBEX })]);
  expect([await outranks("bob"), await outranks("cy"), await outranks("di")]).toEqual([
    true,
    false,
    false,
  ]);
  await seat("ann", "MEMBER", { teamId: GLOBEX });
  expect(await outranks("di")).toBe(true);
});

test("no listing or export passes a table role off as stored, and the console publishes on one", async () => {
  const stored = (await grantline.listPolicy()).memberships;
  expect(stored.filter((it) => "user" in it.member)).toEqual([]);
  expect((await accessOf("ann")).listPolicy().memberships).toEqual(stored);

  const people = { search: async () => [], byIds: async () => [] };
  const router = createAdminRouter(
    createGuards(grantline, (identity) => identity),
    { people },
  );
  const admin = initTRPC.create().createCallerFactory(router)({ userId: "ann", tenant: ACME });
  await admin.stage({ changes: [member("bob", "member", here)] });
  const { version, refusal: refused } = await admin.review();
  expect(refused).toBeNull();
  expect(await admin.publish({ version })).toMatchObject({ added: 1 });
  const exported = JSON.stringify(await admin.exportPolicy({ everywhere: false }));
  expect(exported).toContain("user:bob");
  expect(exported).not.toContain("user:ann");
});
