import { describe, expect, test } from "vitest";
import { ACME, allow, db, deny, member, refusal, removal } from "../../../fixture/drive/app.ts";
import {
  accessOf,
  addChain,
  addDoc,
  allowed,
  apply,
  everyoneMay,
  grant,
  treeRules,
} from "./support.ts";

const here = (when = undefined) => ({ tenant: ACME, when });
const LACKS = refusal("FORBIDDEN", "do not hold yourself");

/** Makes Ann a manager of Acme with these rules, and gives the function for her changes. */
async function managerWith(...rules) {
  await apply(
    allow("ann", "manage", "policy", here()),
    allow("bob", "list", "docs", here()),
    ...rules,
  );
  return async (...changes) => (await accessOf("ann")).change(changes);
}

describe("nobody grants what they do not hold", () => {
  const seeing = ["folders", "grants"].map((it) => allow("ann", "show", it, here()));

  test("so a condition on related rows must imply the manager's own", async () => {
    const some = (test) => here(`record.folder.grants.some(it => ${test})`);
    const change = await managerWith(...seeing, allow("ann", "edit", "docs", some("it.canUpdate")));
    await change(allow("bob", "edit", "docs", some("it.canUpdate and it.userId == user.id")));
    await expect(
      change(allow("bob", "edit", "docs", some("it.userId == user.id"))),
    ).rejects.toMatchObject(LACKS);
    await expect(
      change(allow("bob", "edit", "docs", here("record.folder.grants.every(it => it.canUpdate)"))),
    ).rejects.toMatchObject(LACKS);
  });

  test("and the same can means more for someone else", async () => {
    const inherited = here("record.folder.can('edit')");
    const change = await managerWith(...seeing, allow("ann", "edit", "docs", inherited));
    await expect(change(allow("bob", "edit", "docs", inherited))).rejects.toMatchObject(LACKS);
  });

  test("nor what follows from it through can", async () => {
    const change = await managerWith(
      allow("ann", "*", "folders", here()),
      allow("role:writer", "edit", "docs", { when: "record.folder.can('edit')" }),
      allow("role:keeper", "edit", "folders"),
      member("bob", "writer", { tenant: ACME }),
      allow("cy", "list", "docs", here()),
    );
    for (const grants of [
      allow("bob", "edit", "folders", here()),
      member("bob", "keeper", { tenant: ACME }),
    ])
      await expect(change(grants)).rejects.toMatchObject(refusal("FORBIDDEN", "edit docs"));
    expect(await change(allow("cy", "edit", "folders", here()))).toMatchObject({ added: 1 });
  });

  test("nor what opens when something else is taken away", async () => {
    const barred = allow("bob", "delete", "folders", here());
    const change = await managerWith(
      allow("ann", "*", "folders", here()),
      allow("bob", "edit", "docs", here()),
      deny("bob", "edit", "docs", here("record.folder.can('delete')")),
      barred,
    );
    for (const takes of [removal(barred), deny("bob", "delete", "folders", here())])
      await expect(change(takes)).rejects.toMatchObject(refusal("FORBIDDEN", "edit docs"));
  });
});

describe("a manager cannot write a rule that reads", () => {
  const everything = allow("ann", "*", "*", here());
  const probe = (resource, when) => deny("bob", "share", resource, here(when));

  test.each([
    [
      "hidden rows",
      deny("ann", "show", "grants", here("record.canDelete")),
      "folders",
      "record.grants.some()",
      "all grants",
    ],
    [
      "a hidden parent",
      deny("ann", "show", "folders", here("record.isPrivate")),
      "docs",
      "record.folder.name == 'x'",
      "all folders",
    ],
    [
      "a hidden parent's decision",
      deny("ann", "show", "folders", here("record.isPrivate")),
      "docs",
      "record.folder.can('edit')",
      "all folders",
    ],
    [
      "a hidden field of theirs",
      deny("ann", "show", "docs", { tenant: ACME, fields: ["notes"] }),
      "folders",
      "record.docs.some(it => it.notes == 'x')",
      "notes",
    ],
  ])("%s", async (_, hiding, resource, when, what) => {
    const change = await managerWith(everything, hiding);
    await expect(change(probe(resource, when))).rejects.toMatchObject(refusal("FORBIDDEN", what));
    await apply(removal(hiding));
    expect(await change(probe(resource, when))).toMatchObject({ added: 1 });
  });

  test("a related row's secret", async () => {
    const change = await managerWith(everything);
    await expect(
      change(probe("folders", "record.docs.some(it => it.token == 'x')")),
    ).rejects.toMatchObject(refusal("FORBIDDEN", "token"));
  });

  test("another tenant's rows, unless they manage every tenant", async () => {
    const change = await managerWith(everything);
    const probes = [
      probe("users", "record.seats.some(it => it.role == 'ADMIN')"),
      probe("docs", "record.shares.some(it => it.group.name == 'x')"),
    ];
    for (const it of probes)
      await expect(change(it)).rejects.toMatchObject(refusal("FORBIDDEN", "other tenants"));
    await change(probe("docs", "record.shares.some(it => it.group.can('enter'))"));
    await apply(allow("ann", "*", "*"));
    expect(await change(...probes)).toMatchObject({ added: 2 });
  });

  test("a hidden record that another rule asks about", async () => {
    const change = await managerWith(
      everything,
      deny("ann", "show", "folders", here("record.isPrivate")),
    );
    await change(probe("folders", "record.name == 'x'"));
    await apply(allow("bob", "show", "docs", { when: "record.folder.can('share')" }));
    await expect(change(probe("folders", "record.name == 'y'"))).rejects.toMatchObject(
      refusal("FORBIDDEN", "all folders"),
    );
  });
});

describe("a share", () => {
  const sharing = (rules) => treeRules(rules).allow("share", "folders").allow("share", "docs");

  test("of a folder reaches what is below it", async () => {
    await everyoneMay(sharing);
    const [top, middle] = await addChain("top", "middle", "low");
    await grant(top, "ann");
    await (
      await accessOf("ann")
    ).share("folders", middle.id, { action: "show", to: { user: "bob" } });
    expect(await allowed("bob", "show", "folders")).toEqual(["low", "middle"]);
  });

  test("lasts only while the row does that gave its sharer access", async () => {
    await everyoneMay(sharing);
    const [top] = await addChain("top");
    await grant(top, "ann");
    await (await accessOf("ann")).share("folders", top.id, { action: "show", to: { user: "bob" } });
    expect(await allowed("bob", "show", "folders")).toEqual(["top"]);
    await db.grant.deleteMany();
    expect(await allowed("bob", "show", "folders")).toEqual([]);
  });

  test("keeps a field hidden that a can hides from its sharer", async () => {
    await everyoneMay(sharing);
    await apply(
      deny("ann", "show", "docs", { fields: ["notes"], when: "record.folder.can('show')" }),
    );
    const [top] = await addChain("top");
    await grant(top, "ann");
    const { id } = await addDoc("a", { folderId: top.id, notes: "x" });
    await (await accessOf("ann")).share("docs", id, { action: "show", to: { user: "bob" } });
    const seen = await (
      await accessOf("bob")
    ).db.doc.findMany({ select: { title: true, notes: true } });
    expect(seen).toEqual([{ title: "a" }]);
  });
});
