import { describe, expect, test } from "vitest";
import { sql } from "../../../../db/test/support/database.ts";
import { runCommand } from "../../server/table-roles/support.ts";
import {
  ACME,
  addFolder,
  allow,
  apply,
  consoleOf,
  db,
  deny,
  GLOBEX,
  grant,
  grantline,
  groupWith,
  HAS_GRANT,
  may,
  member,
  removal,
  seat,
  setUp,
  TREE,
  url,
} from "../relations-support.ts";

const here = { tenant: ACME };

async function reviewOf(...changes) {
  const admin = consoleOf("cy");
  await admin.discard();
  await admin.stage({ changes });
  const { impact, refusal } = await admin.review();
  const groups = impact.groups.map(({ people, effects }) => [
    people.map(({ id }) => id).join(),
    ...effects.map(
      (it) => `${it.isGain ? "+" : "-"} ${it.text} ${it.isLater ? "later" : it.records}`,
    ),
  ]);
  return refusal ? [...groups, refusal] : groups;
}

describe("the review", () => {
  const [, ...FLOWS_DOWN] = TREE;
  const byGrant = may("show", "folders", HAS_GRANT, here);

  test("reports what follows through `can`, in one direction, for people with roles from tables", async () => {
    const { middle } = await setUp(FLOWS_DOWN);
    await grant(middle, "ann");
    await addFolder("Theirs", { teamId: GLOBEX });
    expect(await reviewOf(byGrant)).toEqual([["ann,bob", "+ see folders 2", "+ see docs 1"]]);
    await apply(byGrant);
    expect(await reviewOf(removal(byGrant))).toEqual([
      ["ann,bob", "- see folders 2", "- see docs 1"],
    ]);
  });

  test("turns it round under a negation, and follows a `can` on the same record", async () => {
    const { low } = await setUp(
      may("share", "docs", "not record.folder.can('show')"),
      may("edit", "folders", "record.can('show')"),
    );
    await grant(low, "bob");
    expect(await reviewOf(byGrant)).toEqual([
      ["ann,bob", "+ see folders 1", "+ edit folders 1", "- share docs 1"],
    ]);
  });

  test("leaves out those for whom the action behind does not change", async () => {
    await setUp(FLOWS_DOWN, deny("role:paused", "show", "folders"));
    await groupWith("paused", ["bob"]);
    expect(await reviewOf(byGrant)).toEqual([["ann", "+ see folders 0", "+ see docs 0"]]);
    expect(await reviewOf(may("show", "folders", "user.id == 'nobody'", here))).toEqual([]);
  });

  test("says of a moved end that it matters later, for what follows too", async () => {
    const until = (year) =>
      may("show", "folders", HAS_GRANT, { ...here, until: `${year}-01-01T00:00:00Z` });
    await setUp(FLOWS_DOWN, until(2090));
    expect(await reviewOf(until(2091))).toEqual([
      ["ann,bob", "+ see folders later", "+ see docs later"],
    ]);
  });

  test("gives no count that would tell of hidden rows, and says why the draft is refused", async () => {
    const { top } = await setUp(FLOWS_DOWN, deny("cy", "show", "grants", here));
    await grant(top, "ann");
    expect(await reviewOf(byGrant)).toEqual([
      ["ann,bob", "+ see folders null", "+ see docs null"],
      expect.stringContaining("would read what you may not see"),
    ]);
    await apply(byGrant);
    const [group] = await reviewOf(may("edit", "docs", "record.folder.can('show')", here));
    expect(group).toEqual(["ann,bob", "+ edit docs null"]);
  });

  test("counts only the records that the reviewer sees", async () => {
    const { top } = await setUp(deny("cy", "show", "folders", { ...here, when: HAS_GRANT }));
    await grant(top, "cy");
    const [group] = await reviewOf(may("edit", "folders", undefined, here));
    expect(group).toEqual(["ann,bob", "+ edit folders 2"]);
  });

  test("of a rule that contradicts itself shows what it would block", async () => {
    const { top } = await setUp(TREE);
    await grant(top, "ann");
    expect(
      await reviewOf(
        deny("role:member", "show", "folders", { ...here, when: "record.parent.can('show')" }),
      ),
    ).toEqual([
      ["ann,bob", "- see folders 3", "- see docs 1"],
      expect.stringContaining("would depend on itself"),
    ]);
  });
});

describe("roles from tables", () => {
  const linesOf = ({ items }) =>
    items.map(({ sentence, table }) => `${sentence} ${table ?? "stored"}`);

  test("are listed after the stored members, searched and counted, for this tenant alone", async () => {
    await setUp(allow("role:helper", "show", "docs"));
    await Promise.all([
      groupWith("helper", ["ann"]),
      seat("di", "MEMBER", { blockedAt: new Date() }),
      seat("di", "MANAGER", { teamId: GLOBEX }),
    ]);
    await db.user.update({ where: { id: "bob" }, data: { name: "Robert", badges: ["night owl"] } });
    const admin = consoleOf("cy");
    expect((await admin.members({})).items.filter((it) => it.isDraft)).toEqual([]);
    expect(linesOf(await admin.members({}))).toEqual([
      "di has the role “admin” stored",
      "cy has the role “admin” seats",
      "ann has the role “helper” GroupRole table",
      "ann has the role “member” seats",
      "Robert has the role “member” seats",
    ]);
    expect(linesOf(await admin.members({ search: "Rob" }))).toEqual([
      "Robert has the role “member” seats",
    ]);
    expect((await admin.members({ role: "admin" })).total).toBe(2);
    expect((await admin.roles({})).items.map(({ name, members }) => `${name} ${members}`)).toEqual([
      "admin 2",
      "helper 1",
      "manager 0",
      "member 2",
    ]);
    expect((await admin.matrix({})).roles.items).toContain("manager");
  });

  test("come once each over the pages", async () => {
    await setUp();
    const ids = Array.from({ length: 30 }, (_, at) => `u${at}`);
    await db.user.createMany({ data: ids.map((id) => ({ id, name: id })) });
    await db.seat.createMany({ data: ids.map((userId) => ({ userId, teamId: ACME })) });
    const pages = await Promise.all([0, 9].map((page) => consoleOf("cy").members({ page })));
    expect(pages.map(({ page, total, items }) => [page, total, items.length])).toEqual([
      [0, 34, 25],
      [1, 34, 9],
    ]);
    expect(new Set(pages.flatMap(linesOf)).size).toBe(34);
  });
});

describe("Health", () => {
  const findings = async (kind, asker = "cy") =>
    (await consoleOf(asker).health({})).items.filter((it) => it.kind === kind);

  test("counts values that are no role, and shows a manager only their tenant's", async () => {
    await setUp();
    await Promise.all([groupWith("editr", ["ann", "bob"]), groupWith("theirs", ["bob"], GLOBEX)]);
    await db.user.update({ where: { id: "bob" }, data: { badges: ["night owl"] } });
    const own =
      "2 people have “editr” in the app’s GroupRole table (GroupRole.role), which is no role.";
    const textsFor = async (asker) =>
      (await findings("unknown-value", asker)).map(({ text }) => text);
    expect(await textsFor("cy")).toEqual([own]);
    expect(await textsFor("di")).toEqual([own, expect.stringContaining("“night owl”")]);
    expect(await runCommand(grantline, "lint")).toContain("“theirs”");
  });

  test("names each missing index, until it is there", async () => {
    await setUp(TREE);
    const missing = async () =>
      (await findings("missing-index")).map(({ model, index }) => `${model} ${index}`);
    const others = [
      "Seat @@index([teamId])",
      "GroupMember @@index([userId])",
      "GroupRole @@index([teamId])",
      "GroupRole @@index([groupId])",
      "Grant @@index([userId])",
    ];
    await sql(url, "DROP INDEX folders_parent_id_idx; CREATE INDEX ON folders (name, parent_id)");
    expect(await missing()).toEqual([
      ...others,
      "Folder @@index([parentId])",
      "Doc @@index([folderId])",
    ]);
    expect(await runCommand(grantline, "lint")).toMatch(
      /add @@index\(\[parentId\]\) to the model Folder[^]*0 faults, 7 warnings/,
    );
    await sql(url, "CREATE INDEX ON folders (parent_id); CREATE INDEX ON docs (folder_id, title)");
    expect(await missing()).toEqual(others);
  });

  test("does not say that nobody has a role that a table gives", async () => {
    await setUp(
      ["manager", "helper", "unused"].map((role) => allow(`role:${role}`, "show", "docs")),
      member("role:helper", "base"),
    );
    await Promise.all([groupWith("helper", ["ann"]), groupWith("unused", ["ann"], GLOBEX)]);
    expect((await findings("no-members")).map(({ role }) => role)).toEqual(["unused"]);
    expect(await runCommand(grantline, "lint")).toContain("0 roles with no members");
  });

  test("finds a rule from outside that contradicts itself, and calls it neither covered nor harmless", async () => {
    await setUp(may("show", "folders"), may("edit", "folders", "not record.parent.can('show')"));
    await sql(url, "UPDATE casbin_rule SET v3 = 'show' WHERE v3 = 'edit'");
    expect(await findings("circular")).toMatchObject([
      { text: "Whether someone can see folders would depend on its own opposite." },
    ]);
    expect(await findings("shadowed")).toEqual([]);
    expect(await runCommand(grantline, "lint")).toContain("1 fault,");
  });

  test("takes two tests on related rows for one only if they are the same", async () => {
    const some = (level) => `record.grants.some(it => it.level == '${level}')`;
    await setUp(
      may("show", "folders", `${some("READ")} and ${some("WRITE")}`),
      may(
        "show",
        "folders",
        "record.grants.every(it => it.level == 'READ') and record.grants.none(it => it.level == 'READ')",
      ),
      may("edit", "folders", some("READ")),
      may("edit", "folders", `${some("READ")} and record.isPrivate == true`),
      may("share", "folders", "record.parent.can('edit') and not record.parent.can('edit')"),
    );
    const actionsOf = async (kind) => (await findings(kind)).map(({ entry }) => entry.rule.action);
    expect([await actionsOf("shadowed"), await actionsOf("impossible")]).toEqual([
      ["edit"],
      ["share"],
    ]);
  });
});
