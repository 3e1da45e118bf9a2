import { describe, expect, test } from "vitest";
import { encodeRule } from "../../../../src/core/rules/encode.ts";
import { renamed } from "../../../../src/core/rules/rename.ts";
import { ACME, allow, db, deny, errors, refusal, serve } from "../../../fixture/drive/app.ts";
import { catalog } from "../../../fixture/drive/catalog.ts";
import {
  accessOf,
  addChain,
  addDoc,
  addFolder,
  allowed,
  apply,
  everyoneMay,
  grant,
  grantline,
  treeRules,
} from "./support.ts";

const insertRule = (resource, action, condition, effect) =>
  db.$executeRaw`INSERT INTO casbin_rule (ptype, v0, v1, v2, v3, v4, v5)
    VALUES ('p', 'role:all', '*', ${resource}, ${action}, ${condition}, ${effect})`;

describe("the database decides", () => {
  test("whatever related rows the caller passes", async () => {
    await everyoneMay((rules) =>
      rules
        .allow("show", "folders")
        .allow("edit", "folders", { when: ({ record }) => record.grants.some() })
        .allow("delete", "folders", { when: ({ record }) => record.grants.none() }),
    );
    const [bare, granted] = [await addFolder("bare"), await addFolder("granted")];
    const row = await grant(granted, "bob");
    const access = await accessOf("ann");
    expect((await access.check("edit", "folders", { ...bare, grants: [row] })).allowed).toBe(false);
    expect((await access.check("delete", "folders", { ...granted, grants: [] })).allowed).toBe(
      false,
    );
  });

  test("for a record that is not stored yet, by its own keys", async () => {
    await everyoneMay(treeRules);
    const [top, below] = await addChain("top", "below");
    await grant(top, "ann", { canUpdate: true });
    const access = await accessOf("ann");
    const check = (record) => access.check("create", "docs", { teamId: ACME, ...record });
    expect(await check({ folderId: below.id })).toMatchObject({ allowed: true });
    expect(await check({ folderId: null })).toMatchObject({ allowed: false, code: "no-rule" });
    expect(await check({})).toMatchObject({ allowed: false, code: "bad-record" });
  });

  test("so a check that does not wait denies, and says what to call", async () => {
    await everyoneMay(treeRules);
    const folder = await addFolder("top");
    await grant(folder, "ann");
    const access = await accessOf("ann");
    expect(access.can("show", "folders", folder)).toBe(false);
    expect(errors).toEqual([expect.stringContaining("await access.check()")]);
    expect(() => access.where("show", "folders")).toThrow("Use access.db");
    expect(() => access.query("docs", {})).toThrow("Use access.db");
    const [answered] = await access.db.folder.findMany({ answers: true, select: { name: true } });
    expect(access.can("show", "folders", answered)).toBe(true);
    expect(access.can("edit", "folders", answered)).toBe(false);
  });

  test("and never the answers that come back from a client", async () => {
    await everyoneMay(treeRules);
    const folder = await addFolder("top");
    await grant(folder, "ann", { canUpdate: true });
    const [{ $answers }] = await (await accessOf("ann")).db.folder.findMany({ answers: true });
    await db.grant.deleteMany();
    const access = await accessOf("ann");
    const returned = { ...folder, parent: null, $answers };
    expect(Object.values($answers.byRules)).toContain(true);
    expect((await access.check("edit", "folders", returned)).allowed).toBe(false);
  });

  test("inside the transaction that an access has joined", async () => {
    await everyoneMay(treeRules);
    const folder = await addFolder("top");
    const access = await accessOf("ann");
    await db.$transaction(async (tx) => {
      await tx.grant.create({ data: { teamId: ACME, folderId: folder.id, userId: "ann" } });
      expect((await access.within(tx).check("show", "folders", folder)).allowed).toBe(true);
      expect((await access.check("show", "folders", folder)).allowed).toBe(false);
    });
  });
});

test("includes, counts, filters and cursors reach only what a recursive rule shows", async () => {
  await everyoneMay((rules) =>
    treeRules(rules).allow("show", "docs", { when: ({ record }) => record.title.eq("stray") }),
  );
  const [top, middle, low] = await addChain("top", "middle", "low");
  await grant(middle, "ann");
  await addDoc("stray", { folderId: top.id });
  await addDoc("inside", { folderId: low.id });
  const client = (await accessOf("ann")).db;
  const select = {
    name: true,
    parent: { select: { name: true } },
    _count: { select: { children: true } },
  };
  expect(await client.folder.findMany({ select, orderBy: { name: "asc" } })).toEqual([
    { name: "low", parent: { name: "middle" }, _count: { children: 0 } },
    { name: "middle", parent: null, _count: { children: 1 } },
  ]);
  expect(await client.doc.count({ where: { folder: { name: "top" } } })).toBe(0);
  expect(await client.doc.count({ where: { folder: null } })).toBe(1);
  expect(await client.folder.findUnique({ where: { id: top.id } })).toBeNull();
  expect(
    await client.folder.findMany({ cursor: { id: top.id }, orderBy: { name: "desc" } }),
  ).toEqual([]);
  const sorted = await client.doc.findMany({ orderBy: { folder: { name: "desc" } } });
  expect(sorted.map(({ title }) => title)).toEqual(["stray", "inside"]);
});

test("a field rule reads related rows, in results, filters, writes and the browser's answers", async () => {
  const isGranted = ({ record, user }) => record.folder.grants.some((it) => it.userId.eq(user.id));
  await everyoneMay((rules) =>
    rules
      .allow(["show", "edit"], "docs")
      .deny(["show", "edit"], "docs", { fields: ["notes"], when: (it) => isGranted(it).not() }),
  );
  const folder = await addFolder("own");
  await grant(folder, "ann");
  const docs = [
    await addDoc("a", { folderId: folder.id, notes: "x" }),
    await addDoc("b", { notes: "x" }),
  ];
  const access = await accessOf("ann");
  const { doc } = access.db;
  expect(await doc.findMany({ select: { notes: true }, orderBy: { id: "asc" } })).toEqual([
    { notes: "x" },
    {},
  ]);
  await expect(doc.count({ where: { notes: "x" } })).rejects.toMatchObject(refusal("FORBIDDEN"));
  const write = ({ id }) => doc.update({ where: { id }, data: { notes: "y" } });
  expect(await write(docs[0])).toMatchObject({ notes: "y" });
  await expect(write(docs[1])).rejects.toMatchObject(refusal("FORBIDDEN", "notes"));
  const questions = docs.map(({ id }) => ({
    action: "edit",
    resource: "docs",
    id: Number(id),
    field: "notes",
  }));
  expect((await access.answer(questions)).map((it) => it.allowed)).toEqual([true, false]);
});

test("a snapshot holds nothing of related rows, nor the shares behind a can", async () => {
  const folder = await addFolder("own");
  await everyoneMay((rules) =>
    rules
      .allow("show", "folders", {
        when: ({ record }) => record.grants.some((it) => it.userId.eq("hush")),
      })
      .allow("share", "folders", {
        record: folder.id,
        when: ({ record }) => record.name.eq("whisper"),
      })
      .allow("share", "folders", { record: crypto.randomUUID() })
      .allow("edit", "folders", { when: ({ record }) => record.can("share") }),
  );
  const text = JSON.stringify((await accessOf("ann")).snapshot());
  expect(text).toContain("folders.edit");
  expect(text).not.toMatch(/hush|whisper|grants/);
});

test("answers of other rules are not used", async () => {
  await everyoneMay(treeRules);
  const folder = await addFolder("top");
  await grant(folder, "ann", { canUpdate: true });
  await addDoc("a", { folderId: folder.id });
  const digestOf = async (who) => (await accessOf(who)).snapshot().actions["docs.edit"].withheld;
  const before = await digestOf("ann");
  expect(await digestOf("bob")).not.toBe(before);
  await apply(deny("ann", "edit", "folders", { when: "record.isPrivate" }));
  expect(await digestOf("ann")).not.toBe(before);
});

describe("an action that depends on itself through a negation", () => {
  test.each([
    [allow("role:all", "show", "folders", { when: "not record.parent.can('show')" })],
    [allow("role:all", "show", "folders", { when: "record.docs.none(it => it.can('show'))" })],
    [deny("role:other", "edit", "folders", { when: "record.can('delete')", tenant: ACME })],
    [deny("bob", "*", "folders", { when: "record.children.some(it => it.can('show'))" })],
  ])("is refused when it is written: %j", async (change) => {
    await everyoneMay(treeRules);
    await expect(apply(change)).rejects.toMatchObject(refusal("BAD_REQUEST", "depend on itself"));
  });

  test("is not one whose negation is of another action, a field, or itself twice", async () => {
    await everyoneMay(treeRules);
    const { added } = await apply(
      deny("role:all", "share", "folders", { when: "record.parent.can('edit')" }),
      deny("role:all", "show", "folders", { when: "record.parent.can('show')", fields: ["quota"] }),
      allow("role:all", "show", "folders", { when: "record.children.every(it => it.can('show'))" }),
    );
    expect(added).toBe(3);
  });

  test("denies if it was written from outside, as does all that asks about it", async () => {
    await everyoneMay((rules) =>
      treeRules(rules).allow("share", "docs", {
        when: ({ record }) => record.folder.can("edit").not(),
      }),
    );
    const folder = await addFolder("top");
    await grant(folder, "ann", { canUpdate: true });
    await addDoc("a", { folderId: folder.id });
    await insertRule("folders", "edit", "!can(r.obj.attrs.parent)('edit')", "allow");
    expect(await allowed("ann", "show", "docs")).toEqual(["a"]);
    expect(await allowed("ann", "edit", "folders")).toEqual([]);
    expect(await allowed("ann", "edit", "docs")).toEqual([]);
    expect(await allowed("ann", "share", "docs")).toEqual([]);
  });
});

test("an unreadable allow does not open what its action shuts out", async () => {
  await everyoneMay((rules) =>
    rules
      .allow("show", "docs")
      .deny("show", "docs", { when: ({ record }) => record.folder.can("delete") }),
  );
  await addDoc("a", { folderId: (await addFolder("top")).id });
  expect(await allowed("ann", "show", "docs")).toEqual(["a"]);
  await insertRule("folders", "delete", "r.obj.attrs.gone == 1", "allow");
  expect(await allowed("ann", "show", "docs")).toEqual([]);
});

test.each([
  ["record.grants.userId == user.id", "has many rows"],
  ["record.grants.can('show')", "some(it => it.can"],
  ["record.parent.some(it => it.isPrivate)", "with a dot"],
  ["record.parent.grants.some()", "Add it to `follows`"],
  ["record.parent.can('shw')", 'Did you mean "show"?'],
  ["record.grants.some(it.canUpdate)", "name the related row"],
  ["record.grants.every()", "name the related row"],
  ["record.grants.some(user => user.canUpdate)", "cannot be called"],
  ["record.grants.some(it => it.level == 'ALL')", "is never"],
  ["record.grants.some(it => record.can('show'))", "outside some"],
  ["record.grants.some(it => it.userId == record.quota)", "is text"],
  ["record.docs.some(it => it.meta.locked == true)", "inside Json"],
  [`${"record.children.some(it => ".repeat(5)}it.isPrivate)))))`, "nest 4 levels"],
])("%s is refused", async (when, message) => {
  await expect(apply(allow("ann", "edit", "folders", { when }))).rejects.toMatchObject(
    refusal("BAD_REQUEST", message),
  );
});

test("a rule cannot ask about an action that has a decider", async () => {
  const server = serve(catalog, { deciders: { folders: { delete: () => false } } });
  await expect(
    server.apply(allow("ann", "edit", "docs", { when: "record.folder.can('delete')" })),
  ).rejects.toMatchObject(refusal("BAD_REQUEST", "has a decider"));
});

test("users' text stays text, in the stored row and in SQL", async () => {
  const name = `'); %27 r.sub, "x" $& \\ (`;
  await everyoneMay((rules) =>
    rules.allow("show", "folders", {
      when: ({ record }) =>
        record.children.some((it) =>
          it.docs.some((doc) => doc.title.eq(name).and(doc.title.ne(record.name))),
        ),
    }),
  );
  const [, low] = await addChain("top", "low");
  await addDoc(name, { folderId: low.id });
  expect(await allowed("ann", "show", "folders")).toEqual(["top"]);
  const { text, values } = (await accessOf("ann")).sql("show", "folders");
  expect(text).not.toContain("r.sub");
  expect(values).toContain(name);
  const { rules } = await grantline.listPolicy();
  expect(rules[0].when).toBe(
    String.raw`record.children.some(it => it.docs.some(it2 => it2.title == '\'); %27 r.sub, "x" $& \\ (' and it2.title != record.name))`,
  );
});

test("a rename reaches related rows, and the actions that a rule asks about", () => {
  const when =
    "record.folder.grants.some(it => it.level == 'READ' and it.folder.can('edit')) and record.can('edit') and record.labels.none(it => it.docs.some(it2 => it2.title == record.title))";
  const rule = { effect: "allow", to: { user: "ann" }, resource: "docs", action: "share", when };
  const row = encodeRule(catalog.schema, rule);
  const earlier = row.values[4]
    .replace("level", "rank")
    .replace("%27edit%27", "%27change%27")
    .replaceAll("title", "heading")
    .replace("labels", "tabs");
  const renames = {
    resources: new Map(),
    userAttributes: new Map(),
    actions: new Map([
      ["folders.change", "edit"],
      ["folders.edit", "wrong"],
    ]),
    fields: new Map([
      ["grants.rank", "level"],
      ["docs.heading", "title"],
      ["docs.tabs", "labels"],
    ]),
  };
  expect(renamed(catalog.schema, { ...row, values: row.values.with(4, earlier) }, renames)).toEqual(
    [row],
  );
});
