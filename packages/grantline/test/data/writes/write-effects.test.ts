// What a checked write does to the policy, and which error it gives when several things are wrong.
import { defineCatalog, GrantlineError } from "grantline";
import pg from "pg";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  catalog,
  createInstance,
  db,
  deny,
  grantline,
  insertRow,
  member,
  refusal,
  url,
} from "../../fixture/app.ts";

const { subject, resources } = catalog.definition;
const acme = { tenant: "acme" };
const appWith = (changed, options = {}) =>
  createInstance({
    catalog: defineCatalog({ subject, resources: { ...resources, ...changed } }),
    ...options,
  });
const annOf = (app, tenant = "acme") => app.accessFor({ userId: "ann", tenant });
const outcomeOf = (write) =>
  write.then(
    () => "stored",
    ({ code, message }) => `${code} ${message}`,
  );
const ABSENT = "BAD_REQUEST The folder does not exist.";

/** Changes the tables for one test. */
async function alter(statement, undo) {
  await db.$executeRawUnsafe(statement);
  onTestFinished(() => db.$executeRawUnsafe(undo));
}

test("an update of a user keeps their roles, and a record with a user's id has none to lose", async () => {
  await apply(allow("ann", "*", "*"), member("bob", "staff"));
  await db.folder.create({ data: { id: "bob", tenant: "acme", locked: false } });
  const ann = await annOf(
    appWith({ folders: { ...resources.folders, actions: ["show", "delete"] } }),
  );
  await ann.update("people", "bob", { level: 2 });
  await ann.delete("folders", "bob");
  expect((await accessOf("bob")).roles()).toEqual(["staff"]);
});

test("while the policy is locked, a delete waits, and an update or a create does not", async () => {
  await apply(allow("ann", "*", "docs"));
  const [ann, { id }] = [
    await annOf(createInstance({ transactionTimeoutMs: 3_000 })),
    await addDoc(),
  ];
  const patient = await accessOf("ann");
  const writer = new pg.Client(url);
  await writer.connect();
  onTestFinished(() => writer.end());
  await writer.query("BEGIN; UPDATE grantline_head SET id = id");
  // Only the write that is meant to give up has the short limit.
  await patient.update("docs", id, { title: "edited" });
  await patient.create("docs", { id: id + 1 });
  await expect(ann.delete("docs", id)).rejects.toMatchObject(refusal("SERVICE_UNAVAILABLE"));
});

test("one who may create nothing learns nothing from a constraint", async () => {
  await apply(allow("ann", "show", "docs"));
  const { id } = await addDoc();
  expect(await outcomeOf((await accessOf("ann")).create("docs", { id }))).toMatch(/^FORBIDDEN/);
});

test("a request with no tenant creates no tenant's record", async () => {
  await apply(allow("ann", "create", "docs"));
  const docs = { ...resources.docs, collection: ["create"], actions: ["show"] };
  expect(await outcomeOf((await annOf(appWith({ docs }), null)).create("docs", {}))).toMatch(
    /only in the tenant/,
  );
});

test("a write under a guard for reading still reaches the audit log", async () => {
  await apply(allow("ann", "show", "docs"));
  const logged = [];
  const ann = await annOf(createInstance({ onLog: ({ action }) => logged.push(action) }));
  await ann.update("docs", (await addDoc()).id, { title: "seen" }, { action: "show" });
  expect(logged).toEqual(["show"]);
});

test("a soft delete on another client works for a record, and not for a user", async () => {
  await apply(allow("ann", "*", "*"));
  const hide = (model, data) => ({ deleteMany: ({ args }) => model.updateMany({ ...args, data }) });
  const query = { doc: hide(db.doc, { secret: true }), person: hide(db.person, { active: false }) };
  const ann = await annOf(createInstance({ db: db.$extends({ query }) }));
  await ann.delete("docs", (await addDoc()).id);
  expect(await db.doc.findMany()).toMatchObject([{ secret: true }]);
  await expect(ann.delete("people", "bob")).rejects.toThrow("outside Grantline's transaction");
});

describe("keys", () => {
  const keyed = { ...resources.docs, record: resources.docs.record.omit({ folder: true }) };
  const withOwner = {
    ...resources.docs,
    relations: { owner: "people", folder: "folders" },
  };
  beforeEach(() =>
    db.folder.createMany({
      data: [
        { id: "open", tenant: "acme", locked: false },
        { id: "ann", tenant: "acme", locked: true },
        { id: "theirs", tenant: "globex", locked: false },
      ],
    }),
  );

  test("one row of a list that leads to another tenant stops them all", async () => {
    await apply(allow("ann", "edit", "docs"));
    const ids = [
      (await addDoc({ folderId: "open" })).id,
      (await addDoc({ folderId: "theirs" })).id,
    ];
    expect(await outcomeOf((await accessOf("ann")).update("docs", ids, { title: "x" }))).toBe(
      ABSENT,
    );
  });

  test("a key that is left alone, or is empty, is not looked up", async () => {
    await apply(allow("ann", "*", "docs"));
    const { id } = await addDoc({ folderId: "theirs" });
    await (await annOf(appWith({ docs: keyed }))).update("docs", id, { title: "x" });
    const shared = await annOf(appWith({ docs: { ...keyed, tenant: null } }), null);
    expect(await outcomeOf(shared.create("docs", acme))).toBe("stored");
  });

  test("a shared record whose key the catalog lacks is edited from any tenant, and tied to none but its own", async () => {
    await apply(allow("ann", "*", "docs"));
    const record = resources.docs.record.omit({ folderId: true });
    const ann = await annOf(appWith({ docs: { ...resources.docs, record, tenant: null } }));
    const { id } = await addDoc({ folderId: "theirs" });
    expect(await outcomeOf(ann.update("docs", id, { title: "x" }))).toBe("stored");
    expect(
      await outcomeOf(
        ann.create("docs", { ...acme, folderId: "theirs" }, { unchecked: ["folderId"] }),
      ),
    ).toBe(ABSENT);
  });

  test("the loss of the last manager tells nothing of where a key leads", async () => {
    // Folders stand in for users here, and a locked one cannot sign in.
    await db.folder.update({ where: { id: "ann" }, data: { locked: false } });
    await db.team.create({ data: { id: "theirs", tenant: "globex", size: 1 } });
    await apply(allow("ann", "*", "*"));
    const find = async (ids, { folder }) =>
      (await folder.findMany({ where: { id: { in: ids }, locked: false } })).map(({ id }) => ({
        id,
        level: null,
        region: null,
        teams: [],
      }));
    const folders = { ...resources.folders, actions: ["show", "edit"] };
    const ann = await annOf(appWith({ folders }, { users: { resource: "folders", find } }));
    const leave = (teamId) => outcomeOf(ann.update("folders", "ann", { locked: true, teamId }));
    for (const teamId of ["theirs", "absent"])
      expect(await leave(teamId)).toBe("BAD_REQUEST The team does not exist.");
    expect(await leave(null)).toMatch(/^CONFLICT/);
  });

  test("a key to a user, or to a shared record, may lead anywhere", async () => {
    await apply(allow("ann", "*", "docs"));
    const find = async (ids) => ids.map((id) => ({ id, level: null, region: null, teams: [] }));
    const ann = await annOf(appWith({ docs: keyed }, { users: { resource: "folders", find } }));
    expect(await outcomeOf(ann.create("docs", { folderId: "theirs" }))).toBe("stored");
    const other = await annOf(appWith({ docs: withOwner }));
    expect(await outcomeOf(other.create("docs", { ownerId: "bob" }))).toBe("stored");
  });

  test("a nested record that all tenants share may be any tenant's", async () => {
    await apply(allow("ann", "*", "docs"));
    const ann = await annOf(appWith({ folders: { ...resources.folders, tenant: null } }));
    expect(await outcomeOf(ann.create("docs", { folderId: "theirs" }))).toBe("stored");
  });

  test("a whole-number key that its column cannot hold leads nowhere", async () => {
    await apply(allow("ann", "*", "docs"));
    const relations = { folder: "folders", parent: "docs" };
    const docs = { ...resources.docs, relations, foreignKeys: { parent: "pages" } };
    const ann = await annOf(appWith({ docs }));
    expect(await outcomeOf(ann.create("docs", { pages: 2 ** 40 }))).toBe(
      "BAD_REQUEST The parent does not exist.",
    );
  });

  test("a value that another column cannot hold tells nothing of where a key leads", async () => {
    await apply(allow("ann", "*", "docs"));
    const ann = await accessOf("ann");
    for (const folderId of ["theirs", "absent"])
      expect(await outcomeOf(ann.create("docs", { folderId, pages: 2 ** 40 }))).toMatch(/^P2020/);
  });

  test("a refusal that the rules made without a key keeps its reason", async () => {
    await apply(allow("ann", "create", "docs", { when: "record.secret" }));
    const ann = await annOf(appWith({ docs: withOwner }));
    expect(await outcomeOf(ann.create("docs", { ownerId: "nobody", folderId: "ann" }))).toMatch(
      /^FORBIDDEN/,
    );
    expect(await outcomeOf(ann.create("docs", { ownerId: "nobody", folderId: "absent" }))).toBe(
      ABSENT,
    );
    expect(await outcomeOf(ann.create("docs", { ownerId: "bob", folderId: "absent" }))).toBe(
      ABSENT,
    );
  });

  describe("where the rules read the relation", () => {
    beforeEach(() => apply(allow("ann", "*", "docs", { when: "record.folder.locked == false" })));

    test("no key, a key to oneself, and one with no model keep the rule's refusal", async () => {
      const find = async (ids) => ids.map((id) => ({ id, level: null, region: null, teams: [] }));
      const asUsers = await annOf(appWith({}, { users: { resource: "folders", find } }));
      const unmodelled = await annOf(appWith({}, { models: { docs: "doc" } }));
      for (const [ann, folderId] of [
        [asUsers, null],
        [asUsers, "ann"],
        [unmodelled, "ann"],
      ])
        expect(await outcomeOf(ann.create("docs", { folderId }))).toMatch(/^FORBIDDEN/);
      expect(await outcomeOf((await accessOf("ann")).create("docs", { folderId: "ann" }))).toBe(
        ABSENT,
      );
      await apply(deny("ann", "create", "docs", { when: "record.folder.id == 'open'" }));
      const later = await annOf(appWith({}, { users: { resource: "folders", find } }));
      expect(await outcomeOf(later.create("docs", { folderId: "open" }))).toBe(ABSENT);
    });

    test("an absent record is named as a hidden one is, with no constraint to say so", async () => {
      await alter(
        `ALTER TABLE "Doc" DROP CONSTRAINT "Doc_folderId_fkey"`,
        `ALTER TABLE "Doc" ADD FOREIGN KEY ("folderId") REFERENCES "Folder"`,
      );
      expect(await outcomeOf((await accessOf("ann")).create("docs", { folderId: "absent" }))).toBe(
        ABSENT,
      );
    });

    test("clearing the key keeps the rule's refusal", async () => {
      const { id } = await addDoc({ folderId: "open" });
      expect(
        await outcomeOf((await accessOf("ann")).update("docs", id, { folderId: { set: null } })),
      ).toMatch(/^FORBIDDEN/);
    });

    test("a conflict that the app's own client finds stays what it is", async () => {
      const create = () => Promise.reject(new GrantlineError("CONFLICT", "The quota is used up."));
      const ann = await annOf(createInstance({ db: db.$extends({ query: { doc: { create } } }) }));
      expect(await outcomeOf(ann.create("docs", { folderId: "open" }))).toBe(
        "CONFLICT The quota is used up.",
      );
    });

    test("another error stays what it is", async () => {
      const { id } = await addDoc();
      expect(
        await outcomeOf((await accessOf("ann")).create("docs", { id, folderId: "ann" })),
      ).toMatch(/^P2002/);
    });
  });

  test("a check that is only named like a key's constraint gives its own error", async () => {
    await apply(allow("ann", "*", "docs"));
    await alter(
      `ALTER TABLE "Doc" ADD CONSTRAINT "Doc_folderId_fkey_is_set" CHECK ("folderId" IS NOT NULL)`,
      `ALTER TABLE "Doc" DROP CONSTRAINT "Doc_folderId_fkey_is_set"`,
    );
    expect(await outcomeOf((await accessOf("ann")).create("docs", {}))).toContain("fkey_is_set");
  });

  test("a constraint in snake case is known for its key", async () => {
    await apply(allow("ann", "*", "docs"));
    const rename = (from, to) => `ALTER TABLE "Doc" RENAME CONSTRAINT "${from}" TO "${to}"`;
    await alter(
      rename("Doc_folderId_fkey", "docs_folder_id_fkey"),
      rename("docs_folder_id_fkey", "Doc_folderId_fkey"),
    );
    expect(await outcomeOf((await accessOf("ann")).create("docs", { folderId: "absent" }))).toBe(
      ABSENT,
    );
  });
});

describe("a delete that a trigger carries further", () => {
  const follow = (table, statement) =>
    alter(
      `CREATE FUNCTION follow() RETURNS TRIGGER LANGUAGE plpgsql AS $$ BEGIN ${statement}; RETURN NULL; END $$;
       CREATE TRIGGER follow AFTER DELETE ON "${table}" FOR EACH ROW EXECUTE FUNCTION follow()`,
      "DROP FUNCTION follow CASCADE",
    );
  const named = async () =>
    (await grantline.listPolicy()).rules.filter(({ to }) => to.user !== "ann");
  beforeEach(() => apply(allow("ann", "*", "*")));

  test("from a record that all tenants share reaches the rules of each", async () => {
    await addDoc({ id: 1, tenant: "globex" });
    await db.team.create({ data: { id: "t", tenant: "", size: 1 } });
    await apply(allow("bob", "show", "docs", { record: 1, tenant: "globex" }));
    await insertRow("p", "user:bob", "globex", "docs/%", "show", "true", "allow");
    await follow("Team", `DELETE FROM "Doc"`);
    const teams = { ...resources.teams, tenant: null, actions: ["show", "delete"] };
    await (await annOf(appWith({ teams }))).delete("teams", "t");
    expect(await named()).toEqual([]);
  });

  test("to one record and one user takes the rules of both", async () => {
    await db.doc.createMany({
      data: [
        { id: 1, ...acme },
        { id: 2, tenant: "globex" },
      ],
    });
    await apply(
      allow("cy", "show", "docs", { record: 2, tenant: "globex" }),
      allow("bob", "list", "docs"),
    );
    await follow("Doc", `DELETE FROM "Doc"; DELETE FROM "Person" WHERE id = 'bob'`);
    await (await accessOf("ann")).delete("docs", 1);
    expect(await named()).toEqual([]);
  });

  test.each([
    ["no other row", "NULL", { record: 9, ...acme }],
    [
      "no row that a rule names",
      `DELETE FROM "Team"`,
      { resource: "teams", record: "yet-to-be", tenant: "globex" },
    ],
  ])("runs once if it reaches %s", async (_, statement, { resource = "docs", ...elsewhere }) => {
    // A rollback does not take a sequence back.
    await alter("CREATE SEQUENCE runs", "DROP SEQUENCE runs");
    await db.team.create({ data: { id: "t", size: 1, ...acme } });
    await addDoc({ id: 1 });
    await apply(allow("bob", "show", resource, elsewhere));
    await follow("Doc", `PERFORM nextval('runs'); ${statement}`);
    await (await accessOf("ann")).delete("docs", 1);
    expect(await db.$queryRaw`SELECT last_value::int FROM runs`).toEqual([{ last_value: 1 }]);
    expect(await named()).toHaveLength(1);
  });

  test("is followed in a table whose deletes PostgreSQL does not count as its own", async () => {
    await alter(
      `CREATE TABLE "OldDoc" () INHERITS ("Doc"); INSERT INTO "OldDoc" (id, tenant) VALUES (1, 'acme'), (2, 'acme')`,
      `DROP TABLE "OldDoc" CASCADE`,
    );
    await apply(allow("bob", "show", "docs", { record: 2, ...acme }));
    await follow("OldDoc", `DELETE FROM "OldDoc"`);
    await (await accessOf("ann")).delete("docs", 1);
    expect(await named()).toEqual([]);
  });
});
