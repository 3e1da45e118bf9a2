import { defineCatalog, definePolicy } from "grantline";
import { describe, expect, test } from "vitest";
import {
  accessOf,
  ACME,
  add,
  catalog,
  createInstance,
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

test.each([
  ["responses", { tenant: "survey.name" }, "must be that of surveys"],
  ["responses", { tenant: "survey.teamID" }, '"survey.teamID", as String'],
  ["responses", { tenant: "poll.teamId" }, '"poll" is no relation'],
  ["surveys", { tenant: "responses.name" }, '"responses.name", as String'],
  ["rooms", { move: "edit" }, "an action of its own"],
  ["teams", { move: "leave", actions: ["create", "show", "leave"] }, "a tenant apart from its key"],
])("a catalog is refused where %s has %j", (name, options, message) => {
  const { definition } = catalog;
  const resources = {
    ...definition.resources,
    [name]: { ...definition.resources[name], ...options },
  };
  expect(() => defineCatalog({ ...definition, resources })).toThrow(message);
});

test("a role table replaces only another that the catalog has", () => {
  const { definition } = catalog;
  const roles = [{ ...definition.roles[1], replaces: "Org" }];
  expect(() => defineCatalog({ ...definition, roles })).toThrow('to replace "Org"');
});

test("a personal record's children are personal, and `personal` overrides a default tenant", async () => {
  const instance = createInstance({
    users: {
      find: (ids) => db.user.findMany({ where: { id: { in: ids } } }),
      defaultTenant: () => ACME,
    },
  });
  await publish(({ signedIn, role }) => {
    signedIn().allow("show", "reports", {
      when: ({ record, user }) => record.site.userId.eq(user.id),
    });
    role("owner").allow("*", "*");
  });
  await seat("ann", "OWNER");
  for (const site of [{ userId: "ann" }, { userId: "bob" }, { teamId: ACME }]) {
    const name = site.userId ?? "Acme";
    await db.site.create({ data: { name, ...site, reports: { create: { name } } } });
  }
  const seen = (rest) => allowed({ userId: "ann", ...rest }, "show", "reports", instance);
  expect([await seen({}), await seen({ personal: true })]).toEqual([["Acme"], ["ann"]]);
});

test("a team's record is tied to no personal one", async () => {
  await publish(({ role }) => role("owner").allow("*", "*"));
  await seat("ann", "OWNER");
  const site = await db.site.create({ data: { name: "own", userId: "ann" } });
  const ann = await accessOf(user("ann"));
  await expect(ann.create("rooms", { name: "hall", siteId: site.id })).rejects.toThrow(
    "The site does not exist",
  );
});

describe("a move", () => {
  async function setUp(rule = {}) {
    await publish(({ role }) => {
      role("editor").allow("*", "sites").allow("transfer", "sites", rule).allow("*", "policy");
    });
    await seat("ann", "EDITOR");
    await seat("ann", "EDITOR", { teamId: GLOBEX });
    return [await accessOf(user("ann")), await add("site", "blog")];
  }
  const tenantOf = async ({ id }) => (await db.site.findUnique({ where: { id } })).teamId;

  test("goes only where the rule's `after` says, and sets only its fields", async () => {
    await publish(({ signedIn }) => signedIn().allow("create", "sites"));
    const [ann, site] = await setUp({ after: ({ record }) => record.teamId.ne(null), fields: [] });
    for (const move of [{ to: null }, { to: GLOBEX, data: { name: "renamed" } }])
      await expect(ann.move("sites", site.id, move)).rejects.toMatchObject(refusal("FORBIDDEN"));
    expect(await tenantOf(site)).toBe(ACME);
    await ann.move("sites", site.id, { to: GLOBEX });
    expect(await tenantOf(site)).toBe(GLOBEX);
  });

  test("must meet the other tenant's condition for creating", async () => {
    const [ann, site] = await setUp();
    const when = ({ record }) => record.name.eq("blog");
    await publish(({ members }) => members().deny("create", "sites", { when, tenant: GLOBEX }));
    const fresh = await accessOf(user("ann"));
    await expect(fresh.move("sites", site.id, { to: GLOBEX })).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );
    await db.seat.deleteMany({ where: { teamId: GLOBEX } });
    await expect(ann.move("sites", site.id, { to: GLOBEX, data: { name: "x" } })).rejects.toThrow(
      "not a member of that tenant",
    );
  });

  test("leaves no row tied across tenants, and no share behind", async () => {
    const [ann, site] = await setUp();
    await ann.share("sites", site.id, { action: "show", to: { user: "bob" } });
    const room = await add("room", "hall", { siteId: site.id });
    await expect(ann.move("sites", site.id, { to: GLOBEX })).rejects.toMatchObject(
      refusal("CONFLICT", "It has rooms"),
    );
    await db.room.delete({ where: { id: room.id } });
    await ann.move("sites", site.id, { to: GLOBEX });
    expect((await grantline.listPolicy()).rules.filter(({ record }) => record)).toEqual([]);
  });

  test("takes no reference to the tenant that it leaves", async () => {
    const { resources } = catalog.definition;
    const rooms = { ...resources.rooms, actions: ["create", "show", "move"], move: "move" };
    const moving = defineCatalog({ ...catalog.definition, resources: { ...resources, rooms } });
    const instance = createInstance({ catalog: moving });
    const [, site] = await setUp();
    const rules = definePolicy(moving, ({ role }) => {
      role("editor").allow("*", "rooms").allow("move", "rooms");
    });
    await instance.change(rules, { author: "test" });
    const { id } = await add("room", "hall", { siteId: site.id });
    const ann = await instance.accessFor(user("ann"));
    await expect(ann.move("rooms", id, { to: GLOBEX })).rejects.toThrow("The site does not exist");
    await ann.move("rooms", id, { to: GLOBEX, data: { siteId: null } });
    expect(await db.room.findMany()).toMatchObject([{ teamId: GLOBEX, siteId: null }]);
  });

  test("is no update, is outside a key's tenant, and is undone with its transaction", async () => {
    const [ann, site] = await setUp();
    const where = { id: site.id };
    await expect(
      ann.db.site.update({ where, data: { teamId: GLOBEX }, action: "transfer" }),
    ).rejects.toThrow("access.move");
    const key = await accessOf(user("ann", { scopes: ["*"] }));
    await expect(key.move("sites", site.id, { to: GLOBEX })).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );
    const undone = db.$transaction(async (tx) => {
      await ann.within(tx).move("sites", site.id, { to: GLOBEX });
      throw new Error("undone");
    });
    await expect(undone).rejects.toThrow("undone");
    expect(await tenantOf(site)).toBe(ACME);
  });

  test("can be granted by one who may do anything to such records", async () => {
    await publish(({ role }) => role("owner").allow("*", "*"));
    await seat("bob", "OWNER");
    const rule = rulesOf(({ user }) => user("cy").allow("transfer", "sites", { tenant: ACME }));
    expect(await (await accessOf(user("bob"))).change(rule)).toMatchObject({ added: 1 });
  });
});

test("a list across tenants keeps apart two tenants' answers from SQL, on an extended client", async () => {
  const extended = db.$extends({
    result: {
      doc: { title: { needs: { name: true }, compute: ({ name }) => name.toUpperCase() } },
    },
  });
  const instance = createInstance({ db: extended });
  const when = ({ record }) => record.links.some((it) => it.name.eq(record.name));
  await publish(({ members }) => members().allow("show", "docs", { when }));
  for (const [teamId, name] of [
    [ACME, "b"],
    [GLOBEX, "a"],
  ]) {
    await seat("ann", "VIEWER", { teamId });
    await add("doc", name, { teamId, links: { create: { name } } });
    await add("doc", "hidden", { teamId });
  }
  const access = await instance.accessFor({ userId: "ann" });
  const docs = await access.acrossTenants("show", "docs");
  expect(await docs.findMany({ select: { title: true }, orderBy: { name: "asc" } })).toEqual([
    { title: "A" },
    { title: "B" },
  ]);
  await expect(docs.findMany({ cursor: { id: 1 } })).rejects.toMatchObject(refusal("BAD_REQUEST"));
  const tenants = Array.from({ length: 501 }, (_, at) => `${at}`);
  await expect(access.acrossTenants("show", "docs", { tenants })).rejects.toThrow("500 tenants");
});

test("a list across tenants leaves out one where its collection action is not allowed", async () => {
  await publish(({ members }) =>
    members().allow("show", "docs").allow("list", "docs", { tenant: GLOBEX }),
  );
  for (const [name, teamId] of Object.entries({ ACME, GLOBEX })) {
    await seat("ann", "VIEWER", { teamId });
    await add("doc", name, { teamId });
  }
  const docs = await (await accessOf({ userId: "ann" })).acrossTenants("list", "docs");
  expect(await docs.findMany({ select: { name: true } })).toEqual([{ name: "GLOBEX" }]);
});
