// PostgreSQL finds a row by several spellings of its key. A rule binds only the stored one.
import { initTRPC } from "@trpc/server";
import { defineCatalog } from "grantline";
import { createGuards } from "grantline/trpc";
import { beforeEach, describe, expect, test } from "vitest";
import { adminOf, stage } from "../../fixture/admin.ts";
import {
  allow,
  createInstance,
  db,
  deny,
  errors,
  insertRow,
  member,
  refusal,
} from "../../fixture/app.ts";
import { catalog, createUuidInstance, tables, uuid } from "../../fixture/uuid-app.ts";

const [ADMIN, CLERK, GUEST, ORG, DOC] = [1, 2, 3, 4, 5].map(uuid);
const trusted = { author: "test" };

const SPELLINGS = [
  ["capitals", (id) => id.toUpperCase()],
  ["no dashes", (id) => id.replaceAll("-", "")],
  ["braces", (id) => `{${id}}`],
];

describe("with uuid keys", () => {
  const hasTenant = async (id, tx) => (await tx.uuidTeam.count({ where: { tenant: id } })) > 0;
  const app = createUuidInstance({ hasTenant });
  const as = (userId, tenant = ORG) => app.accessFor({ userId, tenant });
  const change = (...changes) => app.change(changes, trusted);
  const recordRules = async () => (await app.listPolicy()).rules.filter(({ record }) => record);
  let doc;

  beforeEach(async () => {
    await tables.person.createMany({
      data: [ADMIN, CLERK, GUEST].map((id) => ({ id, teams: [] })),
    });
    await tables.team.create({ data: { id: ORG, tenant: ORG, size: 1 } });
    doc = await tables.doc.create({ data: { id: DOC, tenant: ORG } });
    await change(allow("role:root", "*", "*"), member(ADMIN, "root"), allow(CLERK, "*", "people"));
  });

  describe.each(SPELLINGS)("an id with %s", (_, respell) => {
    test("does not make an admin look like someone who holds nothing, even a disabled one", async () => {
      expect(await (await as(CLERK)).outranks(respell(ADMIN))).toBe(false);
      await tables.person.update({ where: { id: ADMIN }, data: { active: false } });
      expect(await (await as(CLERK)).outranks(respell(ADMIN))).toBe(false);
      expect(await (await as(CLERK)).outranks(respell(GUEST))).toBe(true);
    });

    test("does not remove the last manager", async () => {
      const clerk = await as(CLERK);
      await expect(clerk.delete("people", respell(ADMIN))).rejects.toMatchObject(
        refusal("CONFLICT"),
      );
      await expect(clerk.update("people", respell(ADMIN), { active: false })).rejects.toMatchObject(
        refusal("CONFLICT"),
      );
    });

    test("is shared, listed, unshared and deleted as the record's own", async () => {
      const toGuest = { action: "show", to: { user: GUEST } };
      await (await as(ADMIN)).share("docs", respell(DOC), toGuest);
      expect((await as(GUEST)).can("show", "docs", doc)).toBe(true);
      const [share] = await (await as(ADMIN)).shares("docs", respell(DOC));
      await (await as(ADMIN)).unshare("docs", respell(DOC), share.id);
      expect(await recordRules()).toEqual([]);
      await (await as(ADMIN)).share("docs", DOC, toGuest);
      await (await as(ADMIN)).delete("docs", [respell(DOC), DOC]);
      expect(await recordRules()).toEqual([]);
    });

    test("binds in a deny for one record", async () => {
      await change(deny(ADMIN, "edit", "docs", { record: respell(DOC) }));
      expect((await as(ADMIN)).can("edit", "docs", doc)).toBe(false);
    });

    test("denies that record, and grants none, in a row from outside", async () => {
      const other = await tables.doc.create({ data: { tenant: ORG } });
      await insertRow(
        "p",
        `user:${ADMIN}`,
        "*",
        `docs/${encodeURIComponent(respell(DOC))}`,
        "edit",
        "true",
        "deny",
      );
      await insertRow(
        "p",
        `user:${CLERK}`,
        "*",
        `docs/${encodeURIComponent(respell(DOC))}`,
        "show",
        "true",
        "allow",
      );
      const admin = await as(ADMIN);
      expect([admin.can("edit", "docs", doc), admin.can("edit", "docs", other)]).toEqual([
        false,
        true,
      ]);
      expect(await tables.doc.count({ where: (await as(CLERK)).where("show", "docs") })).toBe(0);
    });

    test.each([
      ["a rule's user", () => deny(respell(ADMIN), "edit", "docs"), ADMIN],
      ["a member", () => member(respell(GUEST), "root"), GUEST],
      [
        "a user to remove",
        () => ({ type: "removeGrantee", grantee: { user: respell(CLERK) } }),
        CLERK,
      ],
      ["a tenant", () => deny(ADMIN, "edit", "docs", { tenant: respell(ORG) }), ORG],
      [
        "a tenant to remove from",
        () => ({ type: "removeGrantee", grantee: { user: CLERK }, tenant: respell(ORG) }),
        ORG,
      ],
      [
        "a condition",
        () => deny(ADMIN, "edit", "docs", { when: `record.ownerId == '${respell(GUEST)}'` }),
        GUEST,
      ],
    ])("is refused as %s, with the stored spelling", async (_, edit, stored) => {
      await expect(change(member(GUEST, "reader"), edit())).rejects.toMatchObject(
        refusal("BAD_REQUEST", stored),
      );
      await expect(stage(adminOf(app)(ADMIN, ORG).admin, edit())).rejects.toMatchObject({
        code: "BAD_REQUEST",
      });
    });

    test("names no tenant, so that tenant's denies cannot be walked round", async () => {
      await change(deny(ADMIN, "show", "docs", { tenant: ORG }));
      await insertRow("g", `user:${GUEST}`, "role:root", encodeURIComponent(respell(ORG)));
      for (const user of [ADMIN, GUEST]) {
        const access = await as(user, respell(ORG));
        expect(access.isMember).toBe(false);
        expect(await tables.doc.count({ where: access.where("show", "docs") })).toBe(0);
      }
    });

    test("takes back a provider's role", async () => {
      await app.syncRoles(GUEST, "oidc", [{ role: "root" }]);
      await app.syncRoles(respell(GUEST), "oidc", []);
      expect((await as(GUEST)).roles()).toEqual([]);
    });
  });

  describe("text that is no uuid", () => {
    test("is an absent record, and spoils no batch", async () => {
      const admin = await as(ADMIN);
      const answers = await admin.answer(
        ["nope", DOC].map((id) => ({ action: "edit", resource: "docs", id })),
      );
      expect(answers.map(({ allowed }) => allowed)).toEqual([false, true]);
      for (const call of [
        () => admin.update("docs", [DOC, "nope"], { title: "x" }),
        () => admin.delete("docs", "nope"),
        () => admin.shares("docs", "nope"),
        () => admin.share("docs", "nope", { action: "show", to: { user: GUEST } }),
        () =>
          adminOf(app)(ADMIN, ORG).admin.why({
            user: ADMIN,
            action: "show",
            resource: "docs",
            record: "nope",
          }),
      ])
        await expect(call()).rejects.toMatchObject(refusal("NOT_FOUND"));
    });

    test("is NOT_FOUND in a guard's own load", async () => {
      const { guard } = createGuards(app, (identity) => identity);
      const t = initTRPC.context().create();
      const load = () => tables.doc.findUnique({ where: { id: "nope" } });
      const router = t.router({
        show: t.procedure.use(guard("show", "docs", { load })).query(() => 1),
      });
      const caller = t.createCallerFactory(router)({ userId: ADMIN, tenant: ORG });
      await expect(caller.show()).rejects.toMatchObject(refusal("NOT_FOUND"));
    });

    test("is no user and no tenant, and fails no request beside it", async () => {
      const [nobody, admin, lost] = await Promise.all([as("nope"), as(ADMIN), as(ADMIN, "nope")]);
      expect([nobody, admin.isMember, lost.isMember]).toEqual([null, true, false]);
      await expect(
        admin.change([member("nope", "root"), member(GUEST, "root")]),
      ).rejects.toMatchObject(refusal("BAD_REQUEST", 'no active user "nope"'));
      await expect(admin.change([member(GUEST, "root", { tenant: "nope" })])).rejects.toMatchObject(
        refusal("BAD_REQUEST", "no tenant"),
      );
    });

    test("is a key that leads nowhere", async () => {
      await expect(
        (await as(ADMIN)).update("docs", DOC, { folderId: "nope" }),
      ).rejects.toMatchObject(refusal("BAD_REQUEST", "folder does not exist"));
    });

    test.each([[{ record: "nope" }], [{ when: "record.ownerId == 'nope'" }]])(
      "is refused in a rule: %o",
      async (rest) => {
        await expect(change(allow(GUEST, "show", "docs", rest))).rejects.toMatchObject(
          refusal("BAD_REQUEST", "uuid"),
        );
      },
    );
  });

  test("a new condition on a citext column is refused, and a stored one is reported", async () => {
    await expect(
      change(allow(GUEST, "show", "docs", { when: "record.title == 'a'" })),
    ).rejects.toMatchObject(refusal("BAD_REQUEST", "without case"));
    await insertRow("p", `user:${GUEST}`, "*", "docs", "show", "r.obj.attrs.title == ''", "allow");
    expect((await as(GUEST)).can("show", "docs", doc)).toBe(true);
    expect(errors).toEqual([expect.stringContaining("record.title of docs")]);
  });

  test("outranks finds the row through users.find when no resource holds the users", async () => {
    const find = (ids, tx) => tx.uuidPerson.findMany({ where: { id: { in: ids } } });
    const other = createInstance({ catalog, models: {}, users: { find } });
    const clerk = await other.accessFor({ userId: CLERK });
    expect(await clerk.outranks(ADMIN.toUpperCase())).toBe(false);
    await expect(
      other.change([deny(GUEST.toUpperCase(), "*", "docs")], trusted),
    ).rejects.toMatchObject(refusal("BAD_REQUEST", GUEST));
  });
});

describe.each([
  ["citext", "CITEXT", (id) => id.toUpperCase()],
  ["char(n)", "CHAR(3)", (id) => `${id} `],
])("with %s keys", (_, type, respell) => {
  const { subject, resources } = catalog.definition;
  let app;
  const as = (userId, tenant = "org") => app.accessFor({ userId, tenant });
  const change = (...changes) => app.change(changes, trusted);
  const retype = (to) =>
    db.$executeRawUnsafe(`DELETE FROM "Person" WHERE id = 'cy';
      ALTER TABLE "Doc" DROP CONSTRAINT IF EXISTS "Doc_folderId_fkey";
      ALTER TABLE "Person" ALTER id TYPE ${to}; ALTER TABLE "Folder" ALTER id TYPE ${to}, ALTER tenant TYPE ${to}`);

  beforeEach(async () => {
    await retype(type);
    const folders = { ...resources.folders, actions: ["show", "share", "delete"] };
    app = createInstance({
      catalog: defineCatalog({ subject, resources: { ...resources, folders } }),
    });
    await db.folder.create({ data: { id: "box", tenant: "org", locked: false } });
    await change(allow("ann", "*", "*"), allow("bob", "*", "people"));
    return () => retype("TEXT");
  });

  test("another spelling of an admin is still the admin", async () => {
    const bob = await as("bob");
    expect(await bob.outranks(respell("ann"))).toBe(false);
    await expect(bob.delete("people", respell("ann"))).rejects.toMatchObject(refusal("CONFLICT"));
  });

  test("a share, a question and a delete use the row's own id", async () => {
    const id = respell("box");
    await (await as("ann")).share("folders", id, { action: "show", to: { user: "bob" } });
    expect(
      await (await as("bob")).answer([{ action: "show", resource: "folders", id }]),
    ).toMatchObject([{ allowed: true }]);
    await (await as("ann")).delete("folders", [id, "box"]);
    expect((await app.listPolicy()).rules.filter(({ record }) => record)).toEqual([]);
  });

  test.each([
    ["record", () => [deny("ann", "show", "folders", { record: respell("box"), tenant: "org" })]],
    [
      "record",
      () => ["box", respell("box")].map((record) => deny("bob", "show", "folders", { record })),
    ],
    ["user", () => [deny(respell("ann"), "show", "folders")]],
    ["tenant", () => [deny("ann", "show", "folders", { tenant: respell("org") })]],
  ])("a rule that would miss its %s is refused", async (what, changes) => {
    await expect(change(...changes())).rejects.toMatchObject(refusal("BAD_REQUEST", `The ${what}`));
  });

  test("a rule in one tenant tells nothing of another's records", async () => {
    const rule = deny("bob", "show", "folders", { record: respell("box"), tenant: "two" });
    expect(await change(rule)).toMatchObject({ added: 1 });
  });

  test("another spelling of a tenant has no members", async () => {
    expect([(await as("ann")).isMember, (await as("ann", respell("org"))).isMember]).toEqual([
      true,
      false,
    ]);
  });
});
