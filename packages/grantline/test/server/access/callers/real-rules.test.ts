// Rules that real apps have about their callers. docs/recipes.md takes its lines from here.
import { knownScopes } from "grantline";
import { describe, expect, test } from "vitest";
import {
  accessOf,
  ACME,
  add,
  catalog,
  clock,
  db,
  GLOBEX,
  grantline,
  publish,
  refusal,
  seat,
  T0,
  user,
  visitor,
} from "../../../fixture/hub/app.ts";
import { allowed } from "../../../fixture/hub/parties.ts";

const LADDER = ({ role }) => {
  role("viewer").allow("show", "docs");
  role("editor").is("viewer").allow("edit", "docs");
  role("owner").allow("*", "*");
};

describe("20. everyone signed in sees their own user, and may found a team", () => {
  const setUp = () =>
    publish(({ signedIn, role }) => {
      signedIn()
        .allow("create", "teams", { fields: ["name"] })
        .allow(["show", "edit"], "users", { when: ({ record, user }) => record.id.eq(user.id) });
      role("owner").allow("*", "*");
    });

  test("with no row written for them", async () => {
    await setUp();
    for (const action of ["show", "edit"]) {
      expect(await allowed({ userId: "ann" }, action, "users")).toEqual(["ann"]);
      expect(await allowed({ visitor: true }, action, "users")).toEqual([]);
      expect(await allowed({ service: "ann" }, action, "users")).toEqual([]);
    }
    expect((await grantline.listPolicy()).memberships).toEqual([]);
  });

  test("and owns it from the same transaction", async () => {
    await setUp();
    const access = await accessOf({ userId: "ann" });
    const { id } = await access.db.team.create({
      data: { name: "New", seats: { create: { userId: access.user.id, role: "OWNER" } } },
      select: { id: true },
    });
    expect(await allowed(user("ann", { tenant: id }), "edit", "teams")).toEqual(["New"]);
    expect(await allowed(user("bob", { tenant: id }), "show", "teams")).toEqual([]);
  });

  test("but seats nobody else, joins no other team, and chooses no plan", async () => {
    await setUp();
    const [{ db: ann }, { db: nobody }] = [
      await accessOf({ userId: "ann" }),
      await accessOf({ visitor: true }),
    ];
    const found = (client, data) => client.team.create({ data, select: { id: true } });
    const own = { userId: "ann", role: "OWNER" };
    const attempts = [
      found(ann, { seats: { create: { ...own, userId: "bob" } } }),
      found(ann, { seats: { create: [own, { ...own, userId: "bob" }] } }),
      found(ann, { rooms: { create: { name: "first" } } }),
      found(ann, { plan: "enterprise" }),
      found(ann, { id: "cccccccc-0000-4000-8000-000000000003" }),
      found(nobody, { name: "New" }),
      ann.seat.create({ data: { ...own, teamId: ACME } }),
    ];
    for (const attempt of attempts)
      await expect(attempt).rejects.toMatchObject(refusal("FORBIDDEN"));
    expect([await db.team.count(), await db.seat.count()]).toEqual([2, 0]);
  });
});

describe("21. anyone sees a public survey and its responses, with some fields hidden", () => {
  async function setUp() {
    await publish(({ anyone, role }) => {
      anyone()
        .allow("show", "surveys", { when: ({ record }) => record.isPublic.eq(true), fields: [] })
        .allow("show", "responses", {
          when: ({ record }) => record.survey.can("show"),
          fields: [],
        });
      role("owner").allow("*", "*");
    });
    await seat("ann", "OWNER");
    for (const [name, isPublic, teamId] of [
      ["open", true, ACME],
      ["closed", false, ACME],
      ["Globex's", true, GLOBEX],
    ]) {
      const responses = { create: { name, email: "a@example.com" } };
      await add("survey", name, { isPublic, teamId, notes: "ours", responses });
    }
  }

  test.each([
    ["a visitor", visitor()],
    ["a user from outside", user("bob")],
  ])("%s", async (_, caller) => {
    await setUp();
    for (const resource of ["surveys", "responses"]) {
      expect(await allowed(caller, "show", resource)).toEqual(["open"]);
      expect(await allowed(caller, "edit", resource)).toEqual([]);
      expect(await allowed(user("ann"), "edit", resource)).toEqual(["closed", "open"]);
    }
    const access = await accessOf(caller);
    const responses = { select: { name: true, email: true } };
    expect(await access.db.survey.findMany({ select: { notes: true, responses } })).toEqual([
      { responses: [{ name: "open" }] },
    ]);
    expect(access).toMatchObject({ isMember: false, tenant: null });
  });
});

test("22. a token opens one document until it expires, and most have none", async () => {
  await publish(({ anyone }) =>
    anyone().allow(["show", "edit"], "docs", {
      when: ({ record, context, now }) =>
        record.token.eq(context.token).and(record.tokenEndsAt.gt(now)),
    }),
  );
  const tokenEndsAt = new Date(T0 + 1_000);
  await add("doc", "linked", { token: "first", tokenEndsAt });
  await add("doc", "other", { token: "second", tokenEndsAt });
  await add("doc", "no token", { tokenEndsAt });
  const opens = async (token) => {
    const caller = visitor({ context: { token } });
    const found = await allowed(caller, "show", "docs");
    expect(await allowed(caller, "edit", "docs")).toEqual(found);
    return found;
  };
  expect(await opens("first")).toEqual(["linked"]);
  for (const token of [undefined, null, "", "FIRST", "null"])
    expect(await opens(token)).toEqual([]);
  clock.now = +tokenEndsAt;
  expect(await opens("first")).toEqual([]);
});

test("23. a link has a password, and lists of who is let in and kept out", async () => {
  await publish(({ anyone }) =>
    anyone().allow(["show", "edit"], "docs", {
      when: ({ record, context }) =>
        record.links.some((link) =>
          link.id
            .eq(context.link)
            .and(link.passwordHash.eq(null).or(context.unlocked.eq(true)))
            .and(link.allowedEmails.has(context.email).or(link.allowedDomains.has(context.domain)))
            .and(link.blockedEmails.has(context.email).not()),
        ),
    }),
  );
  const lists = {
    allowedEmails: ["eve@else.example"],
    allowedDomains: ["acme.example"],
    blockedEmails: ["mal@acme.example"],
  };
  const linkTo = async (name, data) =>
    db.link.create({ data: { docId: (await add("doc", name)).id, ...lists, ...data } });
  const [plain, locked] = [await linkTo("plain"), await linkTo("locked", { passwordHash: "x" })];
  const opens = async ({ id: link }, email, rest) => {
    const caller = visitor({ context: { link, email, domain: email?.split("@")[1], ...rest } });
    const found = await allowed(caller, "show", "docs");
    expect(await allowed(caller, "edit", "docs")).toEqual(found);
    return found;
  };

  expect(await opens(plain, "eve@else.example")).toEqual(["plain"]);
  expect(await opens(plain, "ann@acme.example")).toEqual(["plain"]);
  expect(await opens(locked, "ann@acme.example", { unlocked: true })).toEqual(["locked"]);
  for (const refused of [
    [plain, "mal@acme.example"],
    [plain, "bob@else.example"],
    [plain, undefined, { domain: "acme.example" }],
    [locked, "ann@acme.example"],
    [locked, "ann@acme.example", { unlocked: false }],
    [{ id: "no uuid" }, "ann@acme.example"],
  ])
    expect(await opens(...refused), JSON.stringify(refused)).toEqual([]);
});

test("24. a key acts as its user in one team, within its scopes and the user's access", async () => {
  await publish(LADDER);
  const ownSeat = await seat("ann", "OWNER");
  await seat("ann", "OWNER", { teamId: GLOBEX });
  await add("doc", "Acme's");
  await add("doc", "Globex's", { teamId: GLOBEX });
  const key = { id: "k1", userId: "ann", teamId: ACME, scopes: ["docs.show", "docs.edit", "gone"] };
  const identity = {
    userId: key.userId,
    tenant: key.teamId,
    via: key.id,
    scopes: knownScopes(catalog, key.scopes),
  };
  expect(await allowed(identity, "edit", "docs")).toEqual(["Acme's"]);
  expect(await allowed(identity, "delete", "docs")).toEqual([]);
  const all = await (await accessOf(identity)).acrossTenants("show", "docs", { tenants: [GLOBEX] });
  expect(await all.count()).toBe(0);

  await db.seat.updateMany({ where: ownSeat, data: { role: "VIEWER" } });
  expect(await allowed(identity, "edit", "docs")).toEqual([]);
  expect(await allowed(identity, "show", "docs")).toEqual(["Acme's"]);
});

test("25. a key belongs to no user, and has a level in each of several teams", async () => {
  await publish(LADDER);
  await db.keyGrant.createMany({
    data: [
      { keyId: "ann", teamId: ACME, level: "WRITE" },
      { keyId: "ann", teamId: GLOBEX, level: "READ" },
      { keyId: "k2", teamId: ACME, level: "MANAGE" },
    ],
  });
  await add("doc", "Acme's");
  await add("doc", "Globex's", { teamId: GLOBEX });
  const may = (service, tenant, action) => allowed({ service, tenant }, action, "docs");
  expect(await may("ann", ACME, "edit")).toEqual(["Acme's"]);
  expect(await may("ann", ACME, "delete")).toEqual([]);
  expect(await may("ann", GLOBEX, "show")).toEqual(["Globex's"]);
  expect(await may("ann", GLOBEX, "edit")).toEqual([]);
  expect(await may("k2", ACME, "delete")).toEqual(["Acme's"]);
  expect(await may("k2", GLOBEX, "show")).toEqual([]);
  // A user with the key's id has none of its roles, and the key none of theirs.
  expect(await allowed(user("ann"), "show", "docs")).toEqual([]);
  await seat("bob", "OWNER");
  expect(await may("bob", ACME, "show")).toEqual([]);
});
