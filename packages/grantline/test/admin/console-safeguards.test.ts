import { beforeEach, describe, expect, test } from "vitest";
import { consoleOf, publish, sentences, stage, table, upload } from "../fixture/admin.ts";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  clock,
  db,
  deny,
  grantline,
  insertRow,
  member,
  refusal,
  removal,
} from "../fixture/app.ts";

const acme = { tenant: "acme" };
const globex = { tenant: "globex" };
const ownDeny = deny("role:bound", "show", "docs", { ...acme, when: "record.secret" });
const ann = consoleOf("ann");

// Ann leads acme, and may not see secret docs. Cy is the platform's admin.
beforeEach(() =>
  apply(
    allow("role:root", "*", "*"),
    member("cy", "root"),
    allow("role:lead", "*", "policy", acme),
    allow("role:lead", "show", "docs", acme),
    allow("role:lead", "share", "docs", acme),
    member("ann", "lead", acme),
    ownDeny,
    member("ann", "bound", acme),
    allow("role:remover", "delete", "docs", acme),
  ),
);

const staged =
  (...changes) =>
  () =>
    stage(ann, ...changes);
const imported =
  (text, options = {}) =>
  () =>
    upload(ann, text, options);
const undone = (before, change) => async () => {
  await apply(before);
  await ann.undo({ from: (await apply(change)).revision });
};

describe("nobody gains more than Ann holds through", () => {
  const removing = member("bob", "remover", acme);
  test.each([
    ["a rule", staged(allow("bob", "delete", "docs", acme))],
    ["a membership", staged(removing)],
    ["inheritance", staged(member("role:lead", "remover", acme))],
    ["removing her deny", staged(removal(ownDeny))],
    [
      "narrowing her deny",
      staged(
        removal(ownDeny),
        deny("role:bound", "show", "docs", { ...ownDeny.rule, until: "2031-01-01" }),
      ),
    ],
    ["leaving the role that binds her", staged(removal(member("ann", "bound", acme)))],
    ["ending that membership", staged(member("ann", "bound", { ...acme, until: "2031-01-01" }))],
    ["deleting that role", staged({ type: "removeGrantee", grantee: { role: "bound" }, ...acme })],
    [
      "a copy of a stronger role",
      staged({ type: "copyRole", role: "root", to: "mine", ...acme }, member("ann", "mine", acme)),
    ],
    [
      "a rename into a freed name",
      staged(
        { type: "removeGrantee", grantee: { role: "lead" }, ...acme },
        { type: "renameRole", role: "remover", to: "lead", ...acme },
        member("ann", "lead", acme),
      ),
    ],
    ["an import", imported("p,user:ann,acme,docs,delete,true,allow")],
    ["a three-column import", imported("g, bob, remover")],
    [
      "an import that lacks her deny",
      async () =>
        upload(ann, (await ann.exportPolicy({ everywhere: false })).csv.replace(/.*deny\n/, ""), {
          replace: true,
        }),
    ],
    ["the rollback of a revocation", undone([removing], removal(removing))],
    ["the rollback of a deny on her", undone([], deny("ann", "share", "docs", acme))],
    [
      "removing an unreadable deny",
      async () =>
        stage(ann, {
          type: "removeRow",
          id: (await insertRow("p", "user:ann", "acme", "docs", "share", "(", "deny")).id,
        }),
    ],
  ])("%s", async (_, edit) => {
    await edit();
    const rows = await table();
    expect((await ann.review()).refusal).toContain("You cannot grant what you do not hold");
    await expect(publish(ann)).rejects.toMatchObject(refusal("FORBIDDEN", "You cannot grant"));
    expect(await table()).toEqual(rows);
  });

  test("sharing", async () => {
    const { id } = await addDoc({ secret: false });
    const share = (await accessOf("ann")).share("docs", id, {
      action: "delete",
      to: { user: "bob" },
    });
    await expect(share).rejects.toMatchObject(refusal("FORBIDDEN"));
  });

  test("a draft from before she lost a right", async () => {
    await stage(ann, allow("bob", "share", "docs", acme));
    await apply(removal(allow("role:lead", "share", "docs", acme)));
    await expect(publish(ann)).rejects.toMatchObject(refusal("FORBIDDEN"));
  });

  test("taking half of a harmless edit out of the draft", async () => {
    await stage(
      ann,
      removal(ownDeny),
      deny("role:bound", "show", "docs", { ...ownDeny.rule, reason: "Secret." }),
    );
    expect((await ann.review()).refusal).toBeNull();
    await ann.unstage({ ids: [(await ann.draft({})).items.find(({ added }) => added).id] });
    await expect(publish(ann)).rejects.toMatchObject(refusal("FORBIDDEN"));
  });
});

test.each([
  [
    "an import",
    (cy) =>
      upload(cy, "p,role:root,*,docs,*,true,allow\ng,user:cy,role:root,*", {
        everywhere: true,
        replace: true,
      }),
  ],
  ["a rollback", async (cy) => cy.undo({ from: await grantline.revision() })],
  ["deleting a role", (cy) => stage(cy, { type: "removeGrantee", grantee: { role: "root" } })],
])("%s cannot lock the last admin out", async (_, edit) => {
  await edit(consoleOf("cy"));
  await expect(publish(consoleOf("cy"))).rejects.toMatchObject(
    refusal("CONFLICT", "nobody who can manage"),
  );
});

describe("a tenant's admin", () => {
  let theirs;
  beforeEach(async () => {
    theirs = await grantline.change(
      [
        allow("role:theirs", "list", "docs", globex),
        member("bob", "theirs", globex),
        member("role:theirs", "lead", globex),
        allow("role:remover", "list", "docs", acme),
      ],
      { author: "test", note: "For globex too" },
    );
  });

  test.each([
    ["a rule elsewhere", staged(deny("bob", "list", "docs", globex))],
    ["a rule for every tenant", staged(deny("bob", "list", "docs"))],
    ["a rename in every tenant", staged({ type: "renameRole", role: "lead", to: "boss" })],
    [
      "a copy in another tenant",
      staged({ type: "copyRole", role: "theirs", to: "mine", ...globex }),
    ],
    [
      "a platform row, by its id",
      async () => stage(ann, { type: "removeRow", id: (await grantline.listPolicy()).rules[0].id }),
    ],
    [
      "an import for every tenant",
      imported("p,role:x,*,docs,list,true,deny", { everywhere: true }),
    ],
    ["an export of every tenant", () => ann.exportPolicy({ everywhere: true })],
  ])("is refused %s", async (_, attempt) => {
    await expect(attempt()).rejects.toMatchObject(refusal("FORBIDDEN"));
    expect((await ann.draft({})).total).toBe(0);
  });

  test("finds no row of another tenant by its id, and imports none", async () => {
    const { id } = (await grantline.listPolicy()).rules.find(({ tenant }) => tenant === "globex");
    await expect(stage(ann, { type: "removeRow", id })).rejects.toMatchObject(
      refusal("CONFLICT", "no such"),
    );
    await expect(upload(ann, "p,role:x,globex,docs,list,true,deny")).rejects.toMatchObject(
      refusal("BAD_REQUEST", "line 1"),
    );
  });

  test("rolls back her own tenant's half of a revision", async () => {
    await ann.undo({ from: theirs.revision });
    expect(sentences(await ann.draft({}))).toEqual(["- Removers can list docs"]);
  });

  test("sees nothing of another tenant, on any screen", async () => {
    await insertRow("p", "role:theirs", "globex", "docs", "nope", "true", "allow");
    const doc = await addDoc({ tenant: "globex", title: "theirs" });
    await expect(async () =>
      (await accessOf("bob", "globex")).require("delete", "docs", doc),
    ).rejects.toThrow();
    const screens = await Promise.all([
      ...[
        "overview",
        "matrix",
        "rules",
        "members",
        "roles",
        "inheritance",
        "health",
        "revisions",
        "decisions",
        "exportDecisions",
      ].map((name) => ann[name]({})),
      ann.revision({ revision: theirs.revision }),
      ann.exportPolicy({ everywhere: false }),
      ann.records({ resource: "docs", search: "" }),
      ann.records({ resource: "docs", search: String(doc.id) }),
      ann.viewAs({ user: "bob" }),
      ann.why({ user: "bob", action: "list", resource: "docs" }),
      ann.whoCan({ action: "list", resource: "docs" }),
    ]);
    expect(JSON.stringify(screens)).not.toMatch(/globex|theirs/);
    expect(JSON.stringify(await consoleOf("cy").revision({ revision: theirs.revision }))).toMatch(
      /globex/,
    );
  });
});

test("an explanation reveals no record and no field that is hidden from the asker", async () => {
  await apply(
    deny("ann", "show", "docs", { fields: ["pages"] }),
    allow("bob", "edit", "docs", { when: "record.pages > 5 and record.stage == 'final'" }),
  );
  const [open, secret] = [
    await addDoc({ secret: false, pages: 4321, stage: "draft" }),
    await addDoc({ secret: true }),
  ];
  const about = ({ id }) => ({ user: "bob", action: "edit", resource: "docs", record: String(id) });
  await expect(ann.why(about(secret))).rejects.toMatchObject(refusal("NOT_FOUND"));
  await expect(ann.whoCan(about(secret))).rejects.toMatchObject(refusal("NOT_FOUND"));
  expect((await ann.why(about(open))).rules[0].parts).toEqual([
    { text: "the pages is more than 5", holds: null, found: [] },
    { text: "the stage is “final”", holds: false, found: ["the stage is “draft”"] },
  ]);
});

test("the order of an explanation's rules does not depend on a hidden field", async () => {
  const conditions = ["record.title == 'x'", "record.stage == 'final'", "record.pages > 5"];
  await apply(
    deny("ann", "show", "docs", { fields: ["pages"] }),
    ...conditions.map((when) => allow("bob", "edit", "docs", { when })),
  );
  for (const pages of [1, 9]) {
    const { id } = await addDoc({ secret: false, title: "x", stage: "draft", pages });
    const asked = { user: "bob", action: "edit", resource: "docs", record: String(id) };
    expect((await ann.why(asked)).rules.map(({ applies }) => applies)).toEqual([true, false, null]);
  }
});

test("a role's count of members follows an expiry, with no change to the policy", async () => {
  await apply(member("bob", "temp", { ...acme, until: new Date(clock.now + 1000) }));
  const count = async () => (await ann.roles({ search: "temp" })).items[0].members;
  expect(await count()).toBe(1);
  clock.now += 1000;
  expect(await count()).toBe(0);
});

test("the decision log's export keeps a name from being a formula", async () => {
  await db.person.create({ data: { id: '=cmd|"x",1', teams: [] } });
  await apply(member('=cmd|"x",1', "bound", acme));
  await expect(consoleOf('=cmd|"x",1').overview()).rejects.toThrow();
  const { csv } = await ann.exportDecisions({ user: '=cmd|"x",1', allowed: false });
  expect(csv.split("\n")[1]).toContain(
    `,"'=cmd|""x"",1","'=CMD|""X"",1",acme,view,policy,,,false,no-rule,`,
  );
});
