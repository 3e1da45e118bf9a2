import { beforeEach, expect, test } from "vitest";
import { askingIn } from "../../../../dist/server/access/callers/identity.js";
import {
  accessOf,
  ACME,
  add,
  db,
  GLOBEX,
  grantline,
  publish,
  refusal,
  rulesOf,
  seat,
  user,
} from "../../../fixture/hub/app.ts";
import { allowed } from "../../../fixture/hub/parties.ts";

const key = (...scopes) => user("ann", { via: "k1", scopes });

beforeEach(async () => {
  await publish(({ role }) => {
    role("viewer").allow("show", "rooms");
    role("editor").is("viewer").allow("*", "seats").allow("*", "keyGrants").allow("show", "users");
    role("owner").allow("*", "*");
  });
  await seat("ann", "OWNER");
  await seat("ann", "OWNER", { teamId: GLOBEX });
});

test("scopes bind includes, counts, writes and sharing", async () => {
  const survey = await add("survey", "poll", { responses: { create: { name: "first" } } });
  const room = await add("room", "hall");
  const access = await accessOf(key("surveys.show", "rooms.share", "rooms.show"));
  const select = { responses: true, _count: true };
  expect(await access.db.survey.findMany({ select })).toEqual([
    { responses: [], _count: { responses: 0 } },
  ]);
  await expect(access.update("surveys", survey.id, { name: "x" })).rejects.toMatchObject(
    refusal("FORBIDDEN", 'This needs the scope "surveys.edit"'),
  );
  const share = (action) => access.share("rooms", room.id, { action, to: { user: "bob" } });
  await expect(share("edit")).rejects.toThrow("rooms.edit");
  await share("show");
  expect(await allowed(key("rooms.*"), "delete", "rooms")).toEqual(["hall"]);
  expect(await allowed(key("*"), "delete", "surveys")).toEqual(["poll"]);
  expect(await allowed(key(), "show", "surveys")).toEqual([]);
});

test("a rule's `can` asks about the owner, so a narrow key gains nothing by a negation", async () => {
  for (const isPublic of [true, false])
    await add("survey", `${isPublic}`, {
      isPublic,
      responses: { create: { name: `${isPublic}` } },
    });
  await seat("bob", "VIEWER");
  await publish(({ role }) =>
    role("viewer")
      .allow("edit", "surveys", { when: ({ record }) => record.isPublic.eq(true) })
      .allow("show", "responses")
      .allow("edit", "responses", { when: ({ record }) => record.survey.can("edit") })
      .allow("delete", "responses", { when: ({ record }) => record.survey.can("edit").not() }),
  );
  const bobs = user("bob", { scopes: ["responses.*"] });
  expect(await allowed(bobs, "edit", "responses")).toEqual(["true"]);
  expect(await allowed(bobs, "delete", "responses")).toEqual(["false"]);
});

test("a key changes the policy only within its scopes and its tenant", async () => {
  const grant = (access, action, tenant) =>
    access.change(rulesOf(({ user }) => user("bob").allow(action, "docs", { tenant })));
  await expect(grant(await accessOf(key("docs.*")), "show", ACME)).rejects.toThrow("policy.manage");
  const access = await accessOf(key("policy.manage", "docs.show"));
  await expect(grant(access, "edit", ACME)).rejects.toThrow("do not hold");
  await expect(grant(access, "show", GLOBEX)).rejects.toThrow("permission to manage");
  await grant(access, "show", ACME);
  expect(await access.tenants()).toEqual([ACME]);
  expect(await access.outranks("ann")).toBe(false);

  await publish(({ user }) => user("ann").is("owner"));
  expect((await accessOf(key("*"))).managesAllTenants()).toBe(false);
  expect((await accessOf(user("ann"))).managesAllTenants()).toBe(true);
});

test("a key is no member of its owner's other tenants", async () => {
  const identity = askingIn(key("*"), { tenant: GLOBEX });
  const access = await accessOf(identity);
  expect([access.isMember, access.tenant, access.roles()]).toEqual([false, null, []]);
});

test("a key gives a role by a table only as far as its scopes go", async () => {
  await seat("bob", "EDITOR");
  const invite = async (...scopes) =>
    (await accessOf(user("bob", { scopes: ["seats.*", "users.show", ...scopes] }))).db.seat.create({
      data: { userId: "cy", role: "VIEWER" },
    });
  await expect(invite()).rejects.toThrow("do not hold");
  await invite("rooms.show");
});

test("nobody gives a service account more than they hold", async () => {
  await seat("bob", "EDITOR");
  const { keyGrant } = (await accessOf(user("bob"))).db;
  await expect(keyGrant.create({ data: { keyId: "k", level: "MANAGE" } })).rejects.toThrow(
    "do not hold",
  );
  await keyGrant.create({ data: { keyId: "k", level: "READ" } });
  expect((await accessOf({ service: "k", tenant: ACME })).roles()).toEqual(["viewer"]);
});

test("a service account is no manager who could be left as the last", async () => {
  await db.keyGrant.create({ data: { keyId: "k", teamId: ACME, level: "MANAGE" } });
  const service = await accessOf({ service: "k", tenant: ACME });
  await expect(service.db.seat.deleteMany()).rejects.toMatchObject(refusal("CONFLICT"));
});

test("the audit log names the key and its owner, or the service account", async () => {
  await grantline.audit.flush();
  await db.$executeRaw`DELETE FROM grantline_decision`;
  for (const caller of [key(), { service: "k2", tenant: ACME }]) {
    const access = await accessOf(caller);
    expect(() => access.require("list", "docs")).toThrow();
  }
  await grantline.audit.flush();
  expect(await db.$queryRaw`SELECT user_id, via FROM grantline_decision ORDER BY via`).toEqual([
    { user_id: "ann", via: "k1" },
    { user_id: "", via: "k2" },
  ]);
});

test.each([
  [{ userId: "ann", via: "k1" }, "needs its `scopes`"],
  [{ userId: "ann", scopes: null }, "list of texts"],
  [{ userId: "ann", scopes: "docs.show" }, "list of texts"],
  [{ userId: "ann", service: "k" }, "one of userId"],
  [{ userId: "ann", visitor: true }, "one of userId"],
  [{ userId: "ann", tenant: ACME, personal: true }, "not both"],
])("an identity that could be read in two ways is refused: %j", (identity, message) =>
  expect(accessOf(identity)).rejects.toThrow(message),
);

test("no user's id can pass for a service account's", async () => {
  const id = "\uFFFFk";
  await db.user.create({ data: { id } });
  await seat(id, "OWNER");
  expect(await accessOf(user(id))).toBeNull();
  expect((await accessOf({ service: "k", tenant: ACME })).roles()).toEqual([]);
  for (const nobody of [{}, { userId: "" }, { service: "" }, { visitor: false }])
    expect(await accessOf(nobody)).toBeNull();
});
