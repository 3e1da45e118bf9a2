import { beforeEach, describe, expect, test } from "vitest";
import {
  adminOf,
  consoleOf,
  impactIn,
  publish,
  sentences,
  stage,
  table,
} from "../../fixture/admin.ts";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  createInstance,
  db,
  deny,
  grantline,
  insertRow,
  member,
  refusal,
  removal,
  T0,
} from "../../fixture/app.ts";

const acme = { tenant: "acme" };
const reading = allow("role:reader", "show", "docs", acme);
const [cy, dee] = [consoleOf("cy"), consoleOf("dee")];

// Cy and Dee run the platform. Ann is a writer, who inherits from reader, and Bob is a reader.
beforeEach(async () => {
  await db.person.create({ data: { id: "dee", teams: [] } });
  await apply(
    allow("role:root", "*", "*"),
    member("cy", "root"),
    member("dee", "root"),
    reading,
    member("role:writer", "reader", acme),
    member("ann", "writer", acme),
    member("bob", "reader", acme),
  );
  await addDoc({ ownerId: "ann", stage: "draft" });
  await addDoc({ ownerId: "ann", stage: "final" });
  await addDoc({ ownerId: "bob", stage: "final" });
  await addDoc({ ownerId: "ann", tenant: "globex" });
});

describe("a draft", () => {
  test("changes nothing until it is published, as one revision with its note", async () => {
    const before = await grantline.revision();
    await stage(cy, allow("role:reader", "list", "docs", acme));
    await stage(cy, removal(member("bob", "reader", acme)));
    expect([await grantline.revision(), (await accessOf("ann")).can("list", "docs")]).toEqual([
      before,
      false,
    ]);

    expect(await publish(cy, "Tidy")).toEqual({ revision: before + 1, added: 1, removed: 1 });
    expect((await accessOf("ann")).can("list", "docs")).toBe(true);
    expect((await cy.overview()).draftSize).toBe(0);
    expect((await cy.revisions({})).items[0]).toMatchObject({
      author: "CY",
      note: "Tidy",
      added: 1,
      removed: 1,
    });
  });

  test("is on every server, and is its owner's alone, in one tenant", async () => {
    await stage(cy, allow("role:reader", "list", "docs", acme));
    const elsewhere = adminOf(createInstance());
    expect(sentences(await elsewhere("cy").admin.draft({}))).toEqual(["+ Readers can list docs"]);
    expect([
      (await dee.draft({})).total,
      (await consoleOf("cy", "globex").draft({})).total,
    ]).toEqual([0, 0]);
  });

  test("an edit that undoes an earlier one cancels it", async () => {
    await stage(cy, removal(reading), allow("bob", "list", "docs", acme));
    const [added] = (await cy.rules({})).items;
    await stage(cy, reading, { type: "removeRow", id: added.id });
    expect((await cy.overview()).draftSize).toBe(0);
  });

  test("edits from two tabs at once are both kept", async () => {
    await Promise.all(
      ["list", "edit", "delete"].map((action) => stage(cy, allow("bob", action, "docs", acme))),
    );
    expect((await cy.draft({})).total).toBe(3);
  });

  test("only the version that was reviewed is published", async () => {
    await stage(cy, allow("bob", "list", "docs", acme));
    const { version } = await cy.review();
    await stage(cy, allow("bob", "delete", "docs", acme));
    await expect(cy.publish({ version })).rejects.toMatchObject(
      refusal("CONFLICT", "Review it again"),
    );
  });

  test("a refused publication keeps it", async () => {
    await stage(cy, removal(allow("role:root", "*", "*")));
    expect((await cy.review()).refusal).toContain("nobody who can manage");
    await expect(publish(cy)).rejects.toMatchObject(refusal("CONFLICT"));
    expect((await cy.draft({})).total).toBe(1);
  });

  test.each([
    ["a cycle", member("role:reader", "writer", acme), "cycle"],
    ["a role that looks like another", deny("role:Reader", "edit", "docs", acme), "only in case"],
    ["an unknown user", member("nobody", "reader", acme), "no active user"],
    [
      "a role that exists as the new name",
      { type: "renameRole", role: "writer", to: "reader", ...acme },
      "exists already",
    ],
    [
      "a platform role, renamed in one tenant",
      { type: "renameRole", role: "root", to: "boss", ...acme },
      "only for all",
    ],
  ])("refuses %s at once", async (_, change, message) => {
    await expect(stage(cy, change)).rejects.toMatchObject(refusal("BAD_REQUEST", message));
  });
});

describe("the review", () => {
  const impactOf = async (...changes) => {
    await stage(cy, ...changes);
    return impactIn(await cy.review());
  };

  test("follows inheritance, and counts each person's own records", async () => {
    const own = { ...acme, when: "record.ownerId == user.id and record.stage == 'final'" };
    expect(await impactOf(allow("role:reader", "edit", "docs", own))).toEqual([
      ["ANN,BOB in acme", "+ edit docs 2"],
    ]);
  });

  test("leaves out whom a deny keeps from gaining, and whoever is disabled", async () => {
    await apply(deny("role:writer", "delete", "docs"));
    await db.person.create({ data: { id: "eve", teams: [], active: false } });
    await apply(member("eve", "reader", acme));
    expect(await impactOf(allow("role:reader", "delete", "docs", acme))).toEqual([
      ["BOB in acme", "+ delete docs 3"],
    ]);
  });

  test("tells a field from the record, and a later end from the present", async () => {
    expect(
      await impactOf(
        deny("role:writer", "show", "docs", { ...acme, fields: ["pages", "score"] }),
        member("bob", "reader", { ...acme, until: new Date(T0 + 5) }),
      ),
    ).toEqual([
      ["ANN in acme", "- see the fields pages and score of docs 3"],
      ["BOB in acme", "- see docs later"],
    ]);
  });

  test("a rule for every tenant shows each tenant that it reaches", async () => {
    await apply(member("ann", "writer", { tenant: "globex" }));
    expect(await impactOf(allow("role:writer", "delete", "docs"))).toEqual([
      ["ANN in acme", "+ delete docs 3"],
      ["ANN in globex", "+ delete docs 1"],
    ]);
  });

  test.each([
    [
      "a rule that an inherited one covers",
      allow("role:writer", "show", "docs", { ...acme, when: "record.pages > 3" }),
    ],
    [
      "a condition that nothing meets",
      allow("bob", "edit", "docs", { ...acme, when: "record.pages > 3 and record.pages < 4" }),
    ],
    [
      "a condition that its people fail",
      allow("role:reader", "edit", "docs", { ...acme, when: "user.region == 'north'" }),
    ],
    ["a rename", { type: "renameRole", role: "reader", to: "viewer", ...acme }],
    ["a copy", { type: "copyRole", role: "writer", to: "scribe", ...acme }],
  ])("%s has no effect", async (_, change) => {
    expect(await impactOf(change)).toEqual([]);
    expect((await cy.draft({})).total).toBeGreaterThan(0);
  });

  test("removing an unreadable deny is a gain", async () => {
    const { id } = await insertRow("p", "user:bob", "acme", "docs", "show", "(", "deny");
    expect(await impactOf({ type: "removeRow", id })).toEqual([["BOB in acme", "+ see docs 3"]]);
  });

  test("counts no record, and answers nothing about a field, that is hidden from the reviewer", async () => {
    await apply(
      deny("cy", "show", "docs", { when: "record.stage == 'draft'" }),
      deny("cy", "show", "docs", { fields: ["pages"] }),
    );
    expect(
      await impactOf(
        deny("bob", "show", "docs", acme),
        deny("ann", "show", "docs", { ...acme, when: "record.pages > 1" }),
      ),
    ).toEqual([
      ["ANN in acme", "- see docs null"],
      ["BOB in acme", "- see docs 2"],
    ]);
  });
});

describe("when someone else publishes meanwhile", () => {
  const listing = allow("role:reader", "list", "docs", acme);

  test.each([
    ["elsewhere", deny("role:reader", "edit", "docs", acme)],
    ["in another tenant", deny("role:reader", "list", "docs", { tenant: "globex" })],
    ["the same change", listing],
  ])("%s, both hold", async (_, theirs) => {
    await stage(cy, listing);
    await dee.change({ changes: [theirs] });
    await publish(cy);
    expect((await accessOf("bob")).can("list", "docs")).toBe(true);
  });

  test.each([
    ["a deny on the same action", listing, deny("role:reader", "*", "docs")],
    [
      "another message for the same rule",
      listing,
      allow("role:reader", "list", "docs", { ...acme, reason: "Theirs" }),
    ],
    [
      "another end for the same member",
      member("bob", "reader", { ...acme, until: "2040-01-01" }),
      removal(member("bob", "reader", acme)),
    ],
    [
      "another end for a member whom I remove",
      removal(member("bob", "reader", acme)),
      member("bob", "reader", { ...acme, until: "2040-01-01" }),
    ],
    [
      "a new member of a role that I rename",
      { type: "renameRole", role: "writer", to: "scribe", ...acme },
      member("bob", "writer", acme),
    ],
    [
      "the deletion of a role that I give",
      member("bob", "writer", acme),
      { type: "removeGrantee", grantee: { role: "writer" } },
    ],
  ])("%s is a conflict, and nothing is overwritten", async (_, mine, theirs) => {
    await stage(cy, mine);
    const { version } = await cy.review();
    const { revision } = await dee.change({ changes: [theirs] });
    const rows = await table();
    await expect(cy.publish({ version })).rejects.toMatchObject(
      refusal("CONFLICT", "Someone has published"),
    );
    expect(await table()).toEqual(rows);
    expect((await cy.review()).conflicts[0]).toMatchObject({ revision, author: "DEE" });
  });

  test("a conflict that was seen can be published over, but a newer one cannot", async () => {
    await stage(cy, listing);
    await dee.change({ changes: [deny("role:reader", "list", "docs", acme)] });
    const { revision } = await cy.review();
    await dee.change({ changes: [deny("role:reader", "*", "docs", acme)] });
    await cy.acknowledge({ revision });
    expect((await cy.review()).conflicts.map(({ theirs }) => theirs.sentence)).toEqual([
      "Readers cannot do anything with docs",
    ]);
    await cy.acknowledge({ revision: revision + 1 });
    expect(await publish(cy)).toMatchObject({ added: 1, removed: 0 });
  });

  test("a change that alters who gains needs a new review, and one that does not needs none", async () => {
    await stage(cy, allow("role:writer", "list", "docs", acme));
    const { version, revision, impact } = await cy.review();
    const publishing = () => cy.publish({ version, reviewed: { revision, digest: impact.digest } });
    await apply(member("bob", "writer", acme));
    await expect(publishing()).rejects.toMatchObject(refusal("CONFLICT", "look again"));
    await apply(removal(member("bob", "writer", acme)));
    expect(await publishing()).toMatchObject({ added: 1 });
  });

  test("a revocation still holds if the row was removed and added again", async () => {
    await stage(cy, removal(reading));
    await apply(removal(reading));
    await apply(reading);
    await publish(cy);
    expect((await accessOf("bob")).canSome("show", "docs")).toBe(false);
  });
});

describe("roles", () => {
  test("a rename moves rules, members and inheritance, those of disabled users too", async () => {
    await db.person.update({ where: { id: "bob" }, data: { active: false } });
    const before = await table();
    await stage(cy, { type: "renameRole", role: "reader", to: "a, b", ...acme });
    await publish(cy);
    expect(await table()).toEqual(
      before.map((row) => row.replace("role:reader", "role:a%2C%20b")).sort(),
    );
  });

  test("a copy in one tenant takes the platform's rules into it, and no members", async () => {
    await stage(cy, { type: "copyRole", role: "root", to: "chief", ...acme });
    expect(sentences(await cy.draft({}))).toEqual(["+ People in “chief” can do anything"]);
    expect((await cy.draft({})).items[0].tenant).toBe("acme");
  });

  test("a role that an unreadable row names cannot be renamed out from under it", async () => {
    await insertRow("p", "reader", "acme", "docs", "show", "true", "deny");
    await expect(
      stage(cy, { type: "renameRole", role: "reader", to: "other", ...acme }),
    ).rejects.toMatchObject(refusal("BAD_REQUEST", "cannot be read"));
  });

  test("the matrix shows each state, where it comes from, and the draft", async () => {
    await apply(
      allow("role:writer", "edit", "docs", { when: "record.ownerId == user.id" }),
      deny("role:reader", "delete", "docs"),
    );
    await stage(cy, deny("role:writer", "show", "docs", { ...acme, fields: ["score"] }));
    const { roles, resources } = await cy.matrix({ search: "ER" });
    const cells = Object.fromEntries(
      resources.items[0].actions.map(({ name, cells }) => [name, cells]),
    );
    expect(roles.items).toEqual(["reader", "writer"]);
    expect(cells).toMatchObject({
      list: [{ state: "none" }, { state: "none" }],
      show: [
        { state: "allowed", isChanged: false },
        { state: "conditional", withheldFields: ["score"], isChanged: true },
      ],
      edit: [{ state: "none" }, { state: "conditional", inheritedFrom: [] }],
      delete: [
        { state: "denied", inheritedFrom: [] },
        { state: "denied", inheritedFrom: ["reader"] },
      ],
    });
  });
});

describe("history", () => {
  test("a rollback is a new revision, which restores every row with its message", async () => {
    await apply(deny("bob", "edit", "docs", { reason: "No." }));
    const [rows, revision] = [await table(), await grantline.revision()];
    await apply({ type: "removeGrantee", grantee: { user: "bob" } }, allow("ann", "list", "docs"));
    await apply({ type: "renameRole", role: "reader", to: "other" });
    await cy.undo({ from: revision + 1 });
    expect(await publish(cy)).toMatchObject({ revision: revision + 3 });
    expect(await table()).toEqual(rows);
  });

  test("one revision can be undone alone", async () => {
    const { revision } = await apply(allow("ann", "list", "docs"));
    await apply(allow("bob", "list", "docs"));
    await cy.undo({ from: revision, through: revision });
    expect(sentences(await cy.draft({}))).toEqual(["- ANN can list docs"]);
  });

  test("a deleted user gets nothing back", async () => {
    await (await accessOf("cy")).delete("people", "bob");
    const { changed, notices } = await cy.undo({ from: await grantline.revision() });
    expect([changed, notices]).toEqual([
      0,
      [expect.stringContaining("“bob” is no longer an active user")],
    ]);
  });

  test("a rollback through a pruned history is refused", async () => {
    const { revision } = await apply(allow("ann", "list", "docs"));
    await apply(allow("bob", "list", "docs"));
    await db.$executeRaw`DELETE FROM grantline_revision WHERE revision <= ${revision}`;
    await expect(cy.undo({ from: revision })).rejects.toMatchObject(
      refusal("BAD_REQUEST", "does not hold"),
    );
  });
});
