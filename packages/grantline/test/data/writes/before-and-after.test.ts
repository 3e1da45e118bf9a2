import { definePolicy } from "grantline";
import { describe, expect, test } from "vitest";
import {
  addDoc,
  allow,
  apply,
  catalog,
  createInstance,
  db,
  deny,
  errors,
  include,
  member,
  refusal,
} from "../../fixture/app.ts";

// Stock Casbin is asked about every check, and a difference throws.
const verified = createInstance({ verify: true });
const accessOf = (userId, instance = verified) => instance.accessFor({ userId, tenant: "acme" });

const STAGES = ["draft", "review", "final"];
const move = (from, to) => ({
  when: `record.stage == '${from}'`,
  after: `record.stage == '${to}'`,
});

/** Whether the update goes through. A refused one must leave the row as it was. */
async function updates(userId, start, data, instance = verified) {
  const doc = await addDoc(start);
  try {
    await (await accessOf(userId, instance)).update("docs", doc.id, data);
    return true;
  } catch (error) {
    expect(error.code, error.message).toMatch(/^(FORBIDDEN|NOT_FOUND)$/);
    expect(await db.doc.findUnique({ where: { id: doc.id }, include })).toEqual(doc);
    return false;
  }
}

async function movesOf(userId) {
  const moves = [];
  for (const from of STAGES)
    for (const to of STAGES)
      if (await updates(userId, { stage: from }, { stage: to })) moves.push(`${from} ${to}`);
  return moves;
}

describe("an update", () => {
  test("may move a draft to review, and do nothing else to the stage", async () => {
    await apply(
      definePolicy(catalog, ({ user }) => {
        user("ann")
          .allow("edit", "docs", { after: ({ record, before }) => record.stage.eq(before.stage) })
          .allow("edit", "docs", {
            when: ({ record }) => record.stage.eq("draft"),
            after: ({ record }) => record.stage.eq("review"),
          });
      }),
    );
    expect(await movesOf("ann")).toEqual([
      "draft draft",
      "draft review",
      "review review",
      "final final",
    ]);
    expect(await updates("ann", { stage: null }, { title: "New" })).toBe(true);
    expect(await updates("ann", { stage: null }, { stage: "review" })).toBe(false);
    expect(errors).toEqual([]);
  });

  test("cannot join two transitions", async () => {
    await apply(
      allow("ann", "edit", "docs", move("draft", "review")),
      allow("ann", "edit", "docs", move("review", "final")),
    );
    expect(await movesOf("ann")).toEqual(["draft review", "review final"]);
  });

  test("cannot start under a transition and end under a plain rule", async () => {
    await apply(
      allow("ann", "edit", "docs", move("draft", "review")),
      allow("ann", "edit", "docs", { when: "record.ownerId == user.id" }),
    );
    expect(
      await updates("ann", { stage: "draft", ownerId: "bob" }, { stage: "final", ownerId: "ann" }),
    ).toBe(false);
    expect(await updates("ann", { stage: "draft", ownerId: "ann" }, { stage: "final" })).toBe(true);
    expect(await updates("ann", { stage: "final", ownerId: "ann" }, { ownerId: "bob" })).toBe(
      false,
    );
  });

  test("may still pass from one plain rule to another", async () => {
    await apply(
      allow("ann", "edit", "docs", { when: "record.stage == 'draft'" }),
      allow("ann", "edit", "docs", { when: "record.stage == 'final'" }),
      allow("ann", "edit", "docs", move("review", "draft")),
    );
    expect(await movesOf("ann")).toEqual([
      "draft draft",
      "draft final",
      "review draft",
      "final draft",
      "final final",
    ]);
  });

  test("is refused by a deny only if it changes the field", async () => {
    const reason = "The owner is fixed.";
    await apply(
      allow("ann", "*", "docs"),
      deny("ann", "edit", "docs", { after: "record.ownerId != before.ownerId", reason }),
    );
    expect(await updates("ann", { ownerId: "bob" }, { ownerId: "bob", title: "New" })).toBe(true);
    expect(await updates("ann", { ownerId: null }, { ownerId: "ann" })).toBe(false);
    const [ann, doc] = [await accessOf("ann"), await addDoc({ ownerId: "bob" })];
    expect(ann.can("edit", "docs", doc)).toBe(true);
    await expect(ann.update("docs", doc.id, { ownerId: null })).rejects.toMatchObject(
      refusal("FORBIDDEN", reason),
    );
  });

  test("can enter a state that a deny locks, and never leave it", async () => {
    await apply(
      allow("ann", "edit", "docs"),
      deny("ann", "edit", "docs", { when: "record.stage == 'final'", after: true }),
    );
    expect(await movesOf("ann")).toEqual(
      ["draft", "review"].flatMap((from) => STAGES.map((to) => `${from} ${to}`)),
    );
    expect((await accessOf("ann")).can("edit", "docs", await addDoc({ stage: "final" }))).toBe(
      false,
    );
  });

  test("can be a soft delete, after which nobody sees the row", async () => {
    await apply(
      allow("ann", "show", "docs"),
      deny("ann", "show", "docs", { when: "record.due != null" }),
      allow("ann", "edit", "docs", {
        when: "record.due == null",
        after: "record.due != null",
        fields: ["due"],
      }),
    );
    const due = new Date();
    expect(await updates("ann", {}, { due })).toBe(true);
    expect(await db.doc.count({ where: (await accessOf("ann")).where("show", "docs") })).toBe(0);
    expect(await updates("ann", {}, { due, title: "New" })).toBe(false);
    expect(await updates("ann", { due }, { due: null })).toBe(false);
  });

  test("of many rows compares each with its own old row, through relations too", async () => {
    await db.folder.create({ data: { id: "f", tenant: "acme", ownerId: "bob", locked: false } });
    await apply(
      allow("ann", "edit", "docs", {
        after: "record.pages > before.pages and record.folder.ownerId == before.folder.ownerId",
      }),
    );
    const ids = [(await addDoc({ pages: 1, folderId: "f" })).id, (await addDoc({ pages: 5 })).id];
    const ann = await accessOf("ann");
    await expect(ann.update("docs", ids, { pages: 3 })).rejects.toMatchObject(refusal("FORBIDDEN"));
    await ann.update("docs", ids, { pages: { increment: 1 } });
    expect(await updates("ann", { pages: null }, { pages: 1 })).toBe(false);
    expect(await updates("ann", { pages: 1, folderId: "f" }, { pages: 2, folderId: null })).toBe(
      false,
    );
  });

  test("does not tell a hidden record from an absent one by what `after` reads of it", async () => {
    await db.folder.create({ data: { id: "hidden", tenant: "acme", locked: true } });
    await apply(allow("ann", "edit", "docs", { after: "record.folder.locked == false" }));
    const [ann, { id }] = [await accessOf("ann"), await addDoc()];
    for (const folderId of ["hidden", "absent"])
      await expect(ann.update("docs", id, { folderId })).rejects.toMatchObject(
        refusal("BAD_REQUEST", "does not exist"),
      );
  });

  test("stays in the tenant, whatever `after` allows", async () => {
    await apply(allow("ann", "edit", "docs", { when: "record.stage == 'draft'", after: true }));
    expect(await updates("ann", { stage: "draft" }, { stage: "final" })).toBe(true);
    expect(await updates("ann", { stage: "draft" }, { tenant: "globex" })).toBe(false);
  });

  test("asks an outside decider about the new row", async () => {
    const instance = createInstance({
      deciders: { docs: { edit: ({ record }) => record.title !== "No" } },
    });
    await apply(allow("ann", "edit", "docs", move("draft", "review")));
    expect(await updates("ann", { stage: "draft" }, { stage: "review" }, instance)).toBe(true);
    expect(
      await updates("ann", { stage: "draft" }, { stage: "review", title: "No" }, instance),
    ).toBe(false);
    expect(errors).toEqual([]);
  });
});

test("a check, a filter and a snapshot go by `when` alone", async () => {
  await apply(
    allow("ann", "show", "docs"),
    allow("ann", "edit", "docs", move("draft", "review")),
    deny("ann", "edit", "docs", { after: "record.title != before.title" }),
  );
  const docs = [await addDoc({ stage: "draft" }), await addDoc({ stage: "review" })];
  const ann = await accessOf("ann");
  expect(docs.map((doc) => ann.can("edit", "docs", doc))).toEqual([true, false]);
  expect(await db.doc.findMany({ where: ann.where("edit", "docs"), include })).toEqual([docs[0]]);
  const shown = JSON.stringify(ann.snapshot().actions["docs.edit"]);
  expect(shown).toContain("draft");
  expect(shown).not.toMatch(/before|after|review|title/);
});

describe("nobody passes on a change that they may not make", () => {
  const grant = async (change) => {
    await (await accessOf("ann")).change([{ ...change, rule: { ...change.rule, tenant: "acme" } }]);
  };
  const lacking = refusal("FORBIDDEN", "cannot grant what you do not hold");
  const manager = allow("ann", "manage", "policy");

  test("by a rule", async () => {
    await apply(
      manager,
      allow("ann", "edit", "docs", move("draft", "review")),
      allow("ann", "edit", "docs", { when: "record.stage == 'final'" }),
    );
    for (const wider of [
      move("draft", "final"),
      move("final", "review"),
      { when: "record.stage == 'draft'", after: true },
      { when: "record.stage == 'draft'" },
    ])
      await expect(grant(allow("bob", "edit", "docs", wider))).rejects.toMatchObject(lacking);
    await grant(allow("bob", "edit", "docs", move("draft", "review")));
    await grant(allow("bob", "edit", "docs", move("final", "final")));
    await grant(allow("bob", "edit", "docs", { when: "record.stage == 'final'" }));
  });

  test("by a rule or a role that leaves out their deny, or by lifting it", async () => {
    const fixed = deny("ann", "edit", "docs", {
      after: "record.ownerId != before.ownerId",
      tenant: "acme",
    });
    await apply(manager, allow("ann", "edit", "docs"), fixed, allow("role:editor", "edit", "docs"));
    await expect(grant(allow("bob", "edit", "docs"))).rejects.toMatchObject(lacking);
    await expect(grant({ ...fixed, type: "removeRule" })).rejects.toMatchObject(lacking);
    await expect(
      (await accessOf("ann")).change([member("bob", "editor", { tenant: "acme" })]),
    ).rejects.toMatchObject(lacking);
    await grant(allow("bob", "edit", "docs", { after: "record.ownerId == before.ownerId" }));
  });

  test("by a share", async () => {
    await apply(
      allow("ann", "share", "docs"),
      allow("ann", "edit", "docs", move("draft", "review")),
      allow("ann", "edit", "docs", move("review", "final")),
      deny("ann", "edit", "docs", { after: "record.title != before.title" }),
    );
    const { id } = await addDoc({ stage: "draft" });
    await (await accessOf("ann")).share("docs", id, { action: "edit", to: { user: "bob" } });
    const bob = await accessOf("bob");
    for (const data of [{ stage: "final" }, { stage: "review", title: "New" }])
      await expect(bob.update("docs", id, data)).rejects.toMatchObject(refusal("FORBIDDEN"));
    await bob.update("docs", id, { stage: "review" });
    await bob.update("docs", id, { stage: "final" });
  });
});
