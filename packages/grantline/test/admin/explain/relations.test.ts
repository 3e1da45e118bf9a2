import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { runCommand } from "../../server/table-roles/support.ts";
import {
  accessOf,
  ACME,
  addFolder,
  allow,
  apply,
  consoleOf,
  db,
  deny,
  errors,
  GLOBEX,
  grant,
  grantline,
  groupWith,
  HAS_GRANT,
  may,
  member,
  seat,
  setUp,
  TREE,
} from "../relations-support.ts";

const about = (doc) => ({ action: "show", resource: "docs", record: String(doc.id) });
const why = (user, doc, asker = "cy") => consoleOf(asker).why({ user, ...about(doc) });

/** The first chain in an answer. */
function chainIn({ rules }) {
  const { links, remarks } = rules.flatMap(({ parts }) => parts).find(({ chain }) => chain).chain;
  return [
    ...links.flatMap(({ text, leftOut }) => (leftOut ? [leftOut, text] : [text])),
    ...remarks,
  ];
}

const UP = ["the doc “Plan”", "its folder “Low”", "its parent “Middle”"];
const LOOKED_FOR =
  "Looked for any folder where it has some grants where that grant’s user is them.";
const BARRED = "grants.some(it => it.userId == user.id and it.level == 'NONE')";

describe("Why? shows the chain", () => {
  test("up to the row that gave access, and the table that gave the role", async () => {
    const { top, doc } = await setUp(TREE);
    await grant(top, "ann");
    const answer = await why("ann", doc);
    expect(answer).toMatchObject({
      allowed: true,
      isMember: true,
      decidedBy: answer.rules[0].entry.id,
    });
    expect(answer.rules[0].path).toEqual([{ role: "member", table: "seats" }]);
    expect(chainIn(answer)).toEqual([
      ...UP,
      "its parent “Top”",
      "one of its grants",
      "Found: that grant’s user is them.",
    ]);
    const printed = await runCommand(
      grantline,
      "explain",
      "ann",
      "show",
      "docs",
      String(doc.id),
      "--tenant",
      ACME,
    );
    expect(printed).toContain("through: member (from seats)");
    expect(printed).toContain(`→ one of its grants [grants/${top.id}:ann]`);
  });

  test("of a refusal, with what was looked for and where it stopped", async () => {
    const { top, middle, doc } = await setUp(TREE);
    await grant(top, "ann");
    expect(chainIn(await why("bob", doc))).toEqual([...UP, "its parent “Top”", LOOKED_FOR]);
    await db.folder.update({ where: { id: middle.id }, data: { isPrivate: true } });
    const answer = await why("ann", doc);
    expect(answer).toMatchObject({ allowed: false, code: "no-rule" });
    expect(chainIn(answer)).toEqual([
      ...UP,
      LOOKED_FOR,
      "It stops at the folder “Middle”: it is private.",
    ]);
  });

  test("to the row behind a deny, on the record or further up", async () => {
    const { top, middle, low, doc } = await setUp(
      TREE,
      deny("role:member", "show", "folders", { when: `record.${BARRED}` }),
    );
    await Promise.all([grant(top, "ann"), grant(middle, "ann", { level: "NONE" })]);
    expect(chainIn(await why("ann", doc))).toEqual([
      ...UP,
      "one of its grants",
      LOOKED_FOR,
      expect.stringMatching(/^It stops at the folder “Middle”: it has some grants .*“NONE”/),
    ]);

    await apply(deny("role:member", "show", "docs", { when: `record.folder.${BARRED}` }));
    await grant(low, "bob", { level: "NONE" });
    const answer = await why("bob", doc);
    expect(answer.code).toBe("denied");
    expect(chainIn(answer)).toEqual([
      ...UP.slice(0, 2),
      "one of its grants",
      expect.stringContaining("“NONE”"),
    ]);
  });

  test("through another action of the same record, a to-many relation, and two recursions at once", async () => {
    const { doc } = await setUp(
      may("show", "docs", "record.can('edit')"),
      may("edit", "docs", "record.shares.some(it => it.group.can('enter'))"),
      may("enter", "groups", "record.members.some(it => it.userId == user.id)"),
      may(
        "enter",
        "groups",
        "record.subgroups.some(it => it.can('enter')) and record.subgroups.every(it => it.can('enter'))",
      ),
    );
    const inner = { teamId: ACME, name: "Inner", members: { create: { userId: "ann" } } };
    await db.group.create({
      data: {
        teamId: ACME,
        name: "Outer",
        subgroups: { create: inner },
        shares: { create: { docId: doc.id } },
      },
    });
    expect(chainIn(await why("ann", doc)).slice(0, -1)).toEqual([
      "the doc “Plan”",
      "one of its shares",
      "its group “Outer”",
      "one of its subgroups, “Inner”",
      "one of its members",
    ]);
    expect((await why("bob", doc)).allowed).toBe(false);
  });

  test("and ends on a cycle", async () => {
    const { top, low, doc } = await setUp(TREE);
    await db.folder.update({ where: { id: top.id }, data: { parentId: low.id } });
    expect(chainIn(await why("ann", doc))).toEqual([
      ...UP,
      "its parent “Top”",
      LOOKED_FOR,
      "From here it leads back to a record already seen.",
    ]);
  });

  test("with the middle of 1,000 folders left out", async () => {
    const { top, doc } = await setUp(TREE);
    const ids = Array.from({ length: 997 }, () => randomUUID());
    await db.folder.createMany({
      data: ids.map((id, at) => ({ id, teamId: ACME, name: `F${at}`, parentId: ids[at - 1] })),
    });
    await db.folder.update({ where: { id: top.id }, data: { parentId: ids.at(-1) } });
    await grant({ id: ids[0] }, "ann");
    const chain = chainIn(await why("ann", doc));
    expect(chain.slice(5, 8)).toEqual(["its parent “F995”", 991, "its parent “F3”"]);
    expect(chain.slice(-3, -1)).toEqual(["its parent “F0”", "one of its grants"]);
  });
});

describe("Why? tells a manager nothing of", () => {
  const hideFromCy = (resource, rest = {}) =>
    apply(deny("cy", "show", resource, { tenant: ACME, ...rest }));

  test("hidden rows that a `can` leads to: not by a part, the deciding rule or the order", async () => {
    const { top, doc } = await setUp(TREE, may("show", "docs", "record.status == 'draft'"));
    await hideFromCy("grants");
    const without = await why("ann", doc);
    await grant(top, "ann");
    expect(await why("ann", doc)).toEqual(without);
    expect(without).toMatchObject({ allowed: true, isPartlyHidden: true });
    expect(without.rules.map(({ applies }) => applies)).toEqual([true, null]);
    expect(chainIn(await why("ann", doc, "di"))).toContain("one of its grants");
    expect((await consoleOf("cy").whoCan(about(doc))).items[0]).toEqual({
      id: "ann",
      name: "ann",
      rule: null,
      path: [],
    });
  });

  test("a hidden row behind a deny, by the code or the message", async () => {
    const { low, doc } = await setUp(
      may("show", "docs", "record.folder.grants.some(it => it.canUpdate)"),
      deny("role:member", "show", "docs", { when: `record.folder.${BARRED}`, reason: "Barred." }),
    );
    await hideFromCy("grants");
    const without = await why("ann", doc);
    await grant(low, "ann", { level: "NONE" });
    expect(await why("ann", doc)).toEqual(without);
    expect((await why("ann", doc, "di")).reason).toBe("Barred.");
  });

  test("a hidden field that a parent's rules read", async () => {
    const { doc } = await setUp(TREE, may("show", "folders", "record.quota > 5"));
    await hideFromCy("folders", { fields: ["quota"] });
    expect((await why("ann", doc)).rules[0].parts).toEqual([
      { text: "they can see its folder", holds: null, found: [] },
    ]);
  });

  test("a hidden name", async () => {
    const { doc } = await setUp(TREE);
    await hideFromCy("folders", { fields: ["name"] });
    expect(chainIn(await why("ann", doc)).slice(1, 3)).toEqual(["its folder", "its parent"]);
  });

  test("another tenant's rows", async () => {
    const { top, doc } = await setUp(TREE);
    const alone = await why("ann", doc);
    const theirs = await addFolder("Theirs", { teamId: GLOBEX });
    await db.folder.update({ where: { id: top.id }, data: { parentId: theirs.id } });
    await grant(theirs, "ann", { teamId: GLOBEX });
    expect(await why("ann", doc)).toEqual(alone);

    await grant(top, "ann", { teamId: GLOBEX });
    expect(JSON.stringify(await why("ann", doc))).not.toContain(`${top.id}:ann`);
  });

  test("an outsider's attributes", async () => {
    const { doc } = await setUp(
      may("show", "docs", "record.folder.can('show')"),
      may("show", "folders", "record.docs.some(it => it.amount < user.limit)"),
      member("ann", "member", { tenant: ACME, until: "2001-01-01T00:00:00Z" }),
    );
    await db.seat.deleteMany({ where: { userId: "ann" } });
    expect(await why("ann", doc)).toMatchObject({
      allowed: false,
      isMember: false,
      rules: [{ parts: [{ holds: null }] }],
    });
  });
});

test("an asker whose own sight rests on related rows finds just their records", async () => {
  const { top, doc } = await setUp(TREE, allow("role:member", "view", "policy"));
  await grant(top, "ann");
  const search = { resource: "docs", search: String(doc.id) };
  expect(await consoleOf("ann").records(search)).toEqual([{ id: String(doc.id), label: "Plan" }]);
  expect(await why("bob", doc, "ann")).toMatchObject({ allowed: false, isPartlyHidden: true });
  expect(await consoleOf("bob").records(search)).toEqual([]);
  await expect(why("ann", doc, "bob")).rejects.toMatchObject({ code: "NOT_FOUND" });
  expect(errors).toEqual([]);
});

describe("Who can?", () => {
  test("agrees with the check, for roles from tables and their denies too", async () => {
    const { top, doc } = await setUp(TREE, deny("role:paused", "show", "folders"));
    await Promise.all([grant(top, "ann"), grant(top, "bob"), groupWith("paused", ["bob"])]);
    const { items, next } = await consoleOf("cy").whoCan(about(doc));
    expect([items.map(({ id }) => id), next]).toEqual([["ann", "cy", "di"], null]);
    expect(items[0].path).toEqual([{ role: "member", table: "seats" }]);
    expect((await (await accessOf("bob")).check("show", "docs", doc)).allowed).toBe(false);
  });

  test("says where to go on when a call has done its share", async () => {
    const { top } = await setUp(may("show", "folders", HAS_GRANT));
    const ids = Array.from({ length: 260 }, (_, at) => `u${100 + at}`);
    await db.user.createMany({ data: ids.map((id) => ({ id })) });
    await db.seat.createMany({ data: ids.map((userId) => ({ userId, teamId: ACME })) });
    await Promise.all(["u347", "u348"].map((id) => grant(top, id)));
    const question = { action: "show", resource: "folders", record: top.id };
    const first = await consoleOf("cy").whoCan(question);
    const second = await consoleOf("cy").whoCan({ ...question, after: first.next });
    expect([first, second].map(({ items }) => items.map(({ id }) => id))).toEqual([
      ["cy", "di", "u347"],
      ["u348"],
    ]);
    expect(second.next).toBeNull();
  });
});

test("View as has roles from tables, and no access where a `can` leads nowhere", async () => {
  await setUp(
    TREE,
    may("edit", "docs", "record.folder.can('edit')"),
    may("edit", "folders", "record.parent.can('edit')"),
  );
  await seat("ann", "ADMIN", { teamId: GLOBEX });
  await db.user.update({ where: { id: "ann" }, data: { badges: ["night owl"] } });
  const { resources, ...rest } = await consoleOf("cy").viewAs({ user: "ann" });
  expect(rest).toEqual({
    isMember: true,
    roles: ["member"],
    tableRoles: [{ role: "member", table: "seats" }],
  });
  const states = resources
    .find(({ name }) => name === "docs")
    .actions.map(({ name, state }) => [name, state]);
  expect(Object.fromEntries(states)).toMatchObject({ show: "conditional", edit: "none" });
});
