// Rules that real apps have about their tenants. docs/recipes.md takes its lines from here.
import { initTRPC } from "@trpc/server";
import { inMemoryGrantline } from "grantline/testing";
import { createGuards } from "grantline/trpc";
import { describe, expect, test } from "vitest";
import { evaluatorOf, SOME_RECORD } from "../../../../src/core/snapshot/evaluator.ts";
import {
  accessOf,
  ACME,
  add,
  catalog,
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

const alone = (userId) => ({ userId });
const personalSite = (name, userId) => db.site.create({ data: { name, userId } });
const ownSites = ({ signedIn }) =>
  signedIn().allow(["create", "show", "edit", "delete"], "sites", {
    when: ({ record, user }) => record.userId.eq(user.id).and(record.teamId.eq(null)),
  });

describe("14. a site is a person's or a team's", () => {
  async function setUp() {
    await publish(ownSites);
    await publish(({ role }) => role("owner").allow("*", "*"));
    await seat("bob", "OWNER");
    await personalSite("ann's", "ann");
    await personalSite("bob's", "bob");
    await add("site", "Acme's");
  }

  test.each(["show", "edit", "delete"])("%s", async (action) => {
    await setUp();
    expect(await allowed(alone("ann"), action, "sites")).toEqual(["ann's"]);
    expect(await allowed(alone("bob"), action, "sites")).toEqual(["bob's"]);
    expect(await allowed(user("bob"), action, "sites")).toEqual(["Acme's"]);
    expect(await allowed(user("ann"), action, "sites")).toEqual([]);
  });

  test("an outsider puts none into a team, by naming the team and themselves", async () => {
    await setUp();
    const outsider = await accessOf(user("ann"));
    await expect(
      outsider.db.site.create({ data: { name: "x", userId: "ann" } }),
    ).rejects.toMatchObject(refusal("FORBIDDEN"));
  });

  test("an app's own test of it needs no stored policy", async () => {
    const [policy, users] = [rulesOf(ownSites), await db.user.findMany()];
    const options = { catalog, db, policy, users, userResource: "users", tenantFacts: () => null };
    const ann = await (await inMemoryGrantline(options)).accessFor(alone("ann"));
    const site = await ann.db.site.create({ data: { name: "new", userId: "ann" } });
    expect(site).toMatchObject({ userId: "ann", teamId: null });
  });

  test("a new one goes where the request is, and an update takes none elsewhere", async () => {
    await setUp();
    const [ann, bob] = [await accessOf(alone("ann")), await accessOf(user("bob"))];
    const site = await ann.db.site.create({ data: { name: "new", userId: "ann" } });
    expect(site.teamId).toBeNull();
    const team = await bob.db.site.create({ data: { name: "new" } });
    expect(team.teamId).toBe(ACME);
    for (const write of [
      () => ann.db.site.create({ data: { name: "x", userId: "ann", teamId: ACME } }),
      () => ann.db.site.create({ data: { name: "x" } }),
      () => bob.db.site.update({ where: { id: team.id }, data: { teamId: null, userId: "bob" } }),
    ])
      await expect(write()).rejects.toMatchObject(refusal("FORBIDDEN"));
    await expect(ann.update("sites", site.id, { teamId: ACME })).rejects.toThrow("does not exist");
  });
});

describe("15. a response has its survey's tenant, and the team is a record too", () => {
  async function setUp() {
    await publish(({ role }) => role("editor").allow("*", "surveys").allow("*", "responses"));
    await publish(({ role }) =>
      role("editor").allow("*", "answers").allow(["show", "edit"], "teams"),
    );
    await seat("ann", "EDITOR");
    await seat("bob", "EDITOR", { teamId: GLOBEX });
    const survey = (name, teamId) =>
      add("survey", name, {
        teamId,
        responses: { create: { name, answers: { create: { name } } } },
      });
    return [await survey("Acme", ACME), await survey("Globex", GLOBEX)];
  }

  test.each(["responses", "answers", "teams"])("%s", async (resource) => {
    await setUp();
    for (const action of ["show", "edit"]) {
      expect(await allowed(user("ann"), action, resource)).toEqual(["Acme"]);
      expect(await allowed(user("bob", { tenant: GLOBEX }), action, resource)).toEqual(["Globex"]);
      expect(await allowed(user("bob"), action, resource)).toEqual([]);
    }
  });

  test("no write ties one to another tenant's survey", async () => {
    const [own, other] = await setUp();
    const ann = await accessOf(user("ann"));
    const { id } = await ann.db.response.create({
      data: { name: "new", surveyId: own.id, answers: { create: { name: "first" } } },
    });
    for (const write of [
      () => ann.db.response.create({ data: { name: "x", surveyId: other.id } }),
      () => ann.create("responses", { name: "x", surveyId: other.id }),
      () => ann.db.response.update({ where: { id }, data: { surveyId: other.id } }),
      () => ann.update("responses", id, { surveyId: other.id }),
    ])
      await expect(write()).rejects.toMatchObject(refusal("BAD_REQUEST", "survey does not exist"));
    expect(await db.response.count({ where: { surveyId: other.id } })).toBe(1);
  });
});

describe("16. a role in an organisation holds in its teams, unless one replaces it", () => {
  async function setUp() {
    await publish(({ role }) => {
      role("viewer").allow("show", "rooms");
      role("editor").is("viewer").allow("edit", "rooms").allow("*", "seats").allow("show", "users");
      role("owner").allow("*", "*");
    });
    const members = [
      { userId: "ann", role: "EDITOR" },
      { userId: "bob", role: "VIEWER" },
      { userId: "cy", role: "OWNER" },
    ];
    const teams = { connect: [{ id: ACME }, { id: GLOBEX }] };
    await add("room", "Acme");
    await add("room", "Globex", { teamId: GLOBEX });
    return db.org.create({ data: { teams, members: { create: members } } });
  }
  const edits = (who, tenant) => allowed(user(who, { tenant }), "edit", "rooms");

  test("up, down, and by a value that gives nothing", async () => {
    await setUp();
    expect([await edits("ann", ACME), await edits("bob", ACME)]).toEqual([["Acme"], []]);
    await seat("ann", "VIEWER");
    await seat("bob", "EDITOR");
    await seat("cy", "BARRED");
    expect([await edits("ann", ACME), await edits("bob", ACME)]).toEqual([[], ["Acme"]]);
    expect([await edits("ann", GLOBEX), await edits("bob", GLOBEX)]).toEqual([["Globex"], []]);
    expect(await allowed(user("ann"), "show", "rooms")).toEqual(["Acme"]);
    expect(await allowed(user("cy"), "show", "rooms")).toEqual([]);
    expect(await allowed(user("di"), "show", "rooms")).toEqual([]);
  });

  test("an invitation replaces nothing yet", async () => {
    await setUp();
    await seat("ann", "VIEWER", { isAccepted: false });
    expect(await edits("ann", ACME)).toEqual(["Acme"]);
  });

  test("nobody lowers one who is above them, or frees a role that is above their own", async () => {
    await setUp();
    const seats = async (who) => (await accessOf(user(who))).db.seat;
    for (const role of ["VIEWER", "BARRED"])
      await expect((await seats("ann")).create({ data: { userId: "cy", role } })).rejects.toThrow(
        "someone who holds more than you do",
      );
    await (await seats("ann")).create({ data: { userId: "bob", role: "BARRED" } });

    await seat("cy", "EDITOR");
    const where = { teamId_userId: { teamId: ACME, userId: "cy" } };
    for (const who of ["ann", "cy"])
      await expect((await seats(who)).delete({ where })).rejects.toThrow("do not hold yourself");
  });

  test("whoever makes a team in the organisation gives nobody anything", async () => {
    const org = await setUp();
    await publish(({ role }) => role("editor").allow("create", "teams"));
    const ann = await accessOf(user("ann"));
    const { id } = await ann.db.team.create({ data: { orgId: org.id }, select: { id: true } });
    expect((await accessOf(user("cy", { tenant: id }))).roles()).toEqual(["owner"]);
  });
});

describe("17. the tenant follows from a record, and one list covers all of a user's", () => {
  async function setUp() {
    await publish(ownSites);
    await publish(({ role }) => {
      role("viewer").allow(["list", "show"], "sites").allow(["list", "show"], "surveys");
      role("viewer").deny("show", "surveys", { fields: ["notes"] });
      role("editor").allow("*", "sites").allow("*", "surveys");
    });
    await seat("ann", "EDITOR");
    await seat("ann", "VIEWER", { teamId: GLOBEX });
    await seat("bob", "EDITOR");
    return [
      await add("site", "a"),
      await add("site", "b", { teamId: GLOBEX }),
      await add("site", "c"),
      await personalSite("d", "ann"),
    ];
  }

  test("a guard", async () => {
    const [inAcme, inGlobex, , personal] = await setUp();
    const { guard } = createGuards(grantline, (ctx) => ctx, { db: true });
    const t = initTRPC.create();
    const procedure = t.procedure.input((id) => id);
    const router = t.router({
      rename: procedure
        .use(guard("edit", "sites", { id: ({ input }) => input, findTenant: true }))
        .mutation(({ ctx, input: id }) =>
          ctx.db.site.update({ where: { id }, data: { name: "x" } }),
        ),
    });
    const rename = (userId, id) => router.createCaller({ userId, tenant: GLOBEX }).rename(id);
    expect(await rename("ann", inAcme.id)).toMatchObject({ name: "x" });
    expect(await rename("ann", personal.id)).toMatchObject({ name: "x" });
    await expect(rename("ann", inGlobex.id)).rejects.toMatchObject(refusal("FORBIDDEN"));
    for (const id of [inGlobex.id, personal.id, ACME, "no uuid"])
      await expect(rename("bob", id)).rejects.toMatchObject(refusal("NOT_FOUND", "does not exist"));
  });

  test("a list, paged and sorted as one", async () => {
    await setUp();
    const access = await accessOf(alone("ann"));
    const sites = await access.acrossTenants("show", "sites");
    const page = await sites.findMany({ orderBy: { name: "desc" }, take: 3 });
    expect(page.map(({ name }) => name)).toEqual(["d", "c", "b"]);
    expect(await sites.count({ where: { name: { not: "a" } } })).toBe(3);
    const edits = (site) =>
      sites.accesses.some((it) => evaluatorOf(it.snapshot())("edit", "sites", site).allowed);
    expect(page.map(edits)).toEqual([true, true, false]);

    const names = async (who, action) =>
      (await (await accessOf(alone(who))).acrossTenants(action, "sites")).findMany({
        orderBy: { name: "asc" },
        select: { name: true },
      });
    expect(await names("ann", "edit")).toEqual([{ name: "a" }, { name: "c" }, { name: "d" }]);
    expect(await names("bob", "list")).toEqual([{ name: "a" }, { name: "c" }]);
    expect(await names("cy", "show")).toEqual([]);
  });

  test("each row has the fields that its own tenant shows", async () => {
    await setUp();
    await add("survey", "a", { notes: "seen" });
    await add("survey", "b", { notes: "hidden", teamId: GLOBEX });
    const surveys = await (await accessOf(user("ann"))).acrossTenants("list", "surveys");
    const select = { name: true, notes: true };
    expect(await surveys.findMany({ select })).toEqual([
      { name: "a", notes: "seen" },
      { name: "b" },
    ]);
    for (const query of [{ where: { notes: "hidden" } }, { orderBy: { notes: "asc" } }])
      await expect(surveys.findMany(query)).rejects.toThrow("hidden from you");
  });
});

describe("18. a personal site moves into a team, and none between teams", () => {
  async function setUp() {
    await publish(ownSites);
    await publish(({ signedIn, role }) => {
      signedIn().allow("transfer", "sites", {
        when: ({ record, user }) => record.userId.eq(user.id).and(record.teamId.eq(null)),
      });
      role("viewer").allow("show", "sites");
      role("owner").allow("*", "*");
    });
    await seat("ann", "OWNER");
    await seat("ann", "VIEWER", { teamId: GLOBEX });
    await seat("bob", "OWNER");
    await seat("bob", "OWNER", { teamId: GLOBEX });
    return personalSite("ann's", "ann");
  }

  test("by its owner, where they may create one", async () => {
    const site = await setUp();
    await db.report.create({ data: { name: "visits", siteId: site.id } });
    expect(await allowed(alone("ann"), "transfer", "sites")).toEqual(["ann's"]);
    const access = await accessOf(alone("ann"));
    const into = (to) => access.move("sites", site.id, { to, data: { userId: null } });
    await expect(into(GLOBEX)).rejects.toMatchObject(refusal("FORBIDDEN"));
    await expect(access.move("sites", site.id, { to: GLOBEX })).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );
    await access.move("sites", site.id, { to: ACME, data: { userId: null } });
    expect(await allowed(user("bob"), "show", "sites")).toEqual(["ann's"]);
    expect(await allowed(user("bob"), "show", "reports")).toEqual(["visits"]);
    expect(await allowed(alone("ann"), "show", "sites")).toEqual([]);
  });

  test("by nobody else, though they may do anything in both teams", async () => {
    const site = await setUp();
    const team = await add("site", "Acme's");
    const [inAcme, byHimself] = [await accessOf(user("bob")), await accessOf(alone("bob"))];
    expect(await allowed(user("bob"), "transfer", "sites")).toEqual([]);
    for (const to of [GLOBEX, null])
      await expect(inAcme.move("sites", team.id, { to })).rejects.toMatchObject(
        refusal("FORBIDDEN"),
      );
    await expect(byHimself.move("sites", site.id, { to: ACME })).rejects.toMatchObject(
      refusal("NOT_FOUND"),
    );
    expect(await db.site.count({ where: { teamId: ACME } })).toBe(1);
  });
});

describe("19. a plan gates an action, and a quota another", () => {
  async function setUp() {
    await publish(({ role, anyone }) => {
      role("editor").allow("*", "rooms").allow("*", "docs");
      anyone().deny(["list", "create", "edit"], "docs", {
        when: ({ tenant }) => tenant.plan.eq("free"),
        reason: "Documents need the Pro plan.",
      });
      anyone().deny("create", "rooms", {
        when: ({ tenant }) => tenant.rooms.gte(tenant.maxRooms),
        reason: "All the rooms of this plan are in use.",
      });
    });
    await seat("ann", "EDITOR");
    await seat("bob", "VIEWER");
  }
  const setTeam = (data) => db.team.update({ where: { id: ACME }, data });
  const UPGRADE = { allowed: false, needsUpgrade: true, reason: "Documents need the Pro plan." };

  test("the refusal says so, on the server and in the page, to those whom it would help", async () => {
    await setUp();
    const doc = await add("doc", "plan");
    expect(await allowed(user("ann"), "edit", "docs")).toEqual(["plan"]);
    await setTeam({ plan: "free" });
    expect(await allowed(user("ann"), "edit", "docs")).toEqual([]);

    const [ann, bob] = [await accessOf(user("ann")), await accessOf(user("bob"))];
    const inPage = (access, ...check) => evaluatorOf(access.snapshot())(...check);
    expect(ann.decide("list", "docs")).toMatchObject(UPGRADE);
    for (const check of [["list"], ["create", SOME_RECORD], ["edit", doc]]) {
      const [action, record] = check;
      expect(inPage(ann, action, "docs", record)).toMatchObject(UPGRADE);
      expect(inPage(bob, action, "docs", record).needsUpgrade).toBeUndefined();
    }
    await expect(ann.db.doc.create({ data: { name: "x" } })).rejects.toMatchObject({
      ...refusal("FORBIDDEN", UPGRADE.reason),
      needsUpgrade: true,
    });
  });

  test("the page has the reason too where only the server can decide on a record", async () => {
    await publish(({ role, anyone }) => {
      role("editor").allow("create", "reports");
      anyone().deny("create", "reports", {
        when: ({ tenant }) => tenant.plan.eq("free"),
        reason: UPGRADE.reason,
      });
    });
    await seat("ann", "EDITOR");
    await setTeam({ plan: "free" });
    const inPage = evaluatorOf((await accessOf(user("ann"))).snapshot());
    expect(inPage("create", "reports", SOME_RECORD)).toMatchObject(UPGRADE);
  });

  test("a count, also within one request", async () => {
    await setUp();
    await setTeam({ maxRooms: 2 });
    const ann = await accessOf(user("ann"));
    const create = () => ann.db.room.create({ data: { name: "room" } });
    await expect(ann.db.room.createMany({ data: [{ name: "a" }, { name: "b" }] })).rejects.toThrow(
      "one at a time",
    );
    await create();
    await create();
    await expect(create()).rejects.toMatchObject({
      ...refusal("FORBIDDEN", "All the rooms"),
      needsUpgrade: true,
    });
    expect(await db.room.count()).toBe(2);
    expect((await accessOf(user("ann"))).canSome("create", "rooms")).toBe(false);
    await setTeam({ maxRooms: null });
    expect((await accessOf(user("ann"))).canSome("create", "rooms")).toBe(true);
  });
});
