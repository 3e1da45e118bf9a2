import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { adminOf, consoleOf, publish, sentences, stage, upload } from "../../fixture/admin.ts";
import { allow, apply, createInstance, db, deny, member, refusal } from "../../fixture/app.ts";

const acme = { tenant: "acme" };
const cy = consoleOf("cy");

beforeEach(() => apply(allow("role:root", "*", "*"), member("cy", "root")));
afterEach(() => vi.useRealTimers());

const storedDraft = async () =>
  (await db.$queryRaw`SELECT version::text, content FROM grantline_draft`)[0];

const rulesFor = (count, role) =>
  Array.from({ length: count }, (_, at) => `p,role:${role},acme,docs/${at + 1},show,true,allow\n`);

describe("a draft that is stored in pieces", () => {
  // The long name makes it large with few rows.
  const ROLE = "r".repeat(150);
  const COUNT = 2_500;
  beforeEach(() => upload(cy, rulesFor(COUNT, ROLE).join("")));

  test("is one JSON value, as release 0.1 reads it, and leaves no piece behind", async () => {
    const { content } = await storedDraft();
    expect(content.length).toBeGreaterThan(520_000);
    expect(JSON.parse(content).added).toHaveLength(COUNT);
    expect(await db.$queryRaw`SELECT part FROM grantline_upload`).toEqual([]);
  });

  test.each([
    ["in lines", (content) => content],
    ["as one line, by release 0.1", (content) => JSON.stringify(JSON.parse(content))],
  ])("is edited and published by another server when it was written %s", async (_, rewrite) => {
    const { content } = await storedDraft();
    await db.$executeRaw`UPDATE grantline_draft SET content = ${rewrite(content)}`;
    const { admin } = adminOf(createInstance({ verify: false }))("cy");
    const [first, overview] = await Promise.all([admin.draft({}), admin.overview()]);
    expect([first, overview.draftSize]).toEqual([await cy.draft({}), COUNT]);

    await admin.unstage({ ids: [first.items[0].id] });
    expect(await publish(admin)).toMatchObject({ added: COUNT - 1, removed: 0 });
    const stored = await db.casbinRule.findMany({ where: { v1: "acme" }, orderBy: { id: "asc" } });
    expect(stored.map(({ v2 }) => v2)).toEqual(
      Array.from({ length: COUNT - 1 }, (_, at) => `docs/${at + 2}`),
    );
  });
});

test("a message that looks like the frame of a stored draft stays a message", async () => {
  const reason = 'a\n],"removed":[\n[1],"added":[';
  await stage(cy, deny("role:reader", "list", "docs", { ...acme, reason }));
  const { admin } = adminOf(createInstance())("cy");
  expect(sentences(await admin.draft({}))).toHaveLength(1);
  await publish(admin);
  expect(await db.$queryRaw`SELECT reason FROM casbin_rule WHERE v1 = 'acme'`).toEqual([
    { reason },
  ]);
});

test("the last row of a large import is held to what its author may give", async () => {
  await apply(allow("ann", "manage", "policy", acme), allow("ann", "show", "docs", acme));
  const ann = consoleOf("ann");
  await upload(ann, `${rulesFor(5_100, "x").join("")}p,role:x,acme,docs/1,edit,true,allow`);
  const { version } = await storedDraft();
  await expect(ann.publish({ version })).rejects.toMatchObject(refusal("FORBIDDEN", "edit"));
  expect(await db.casbinRule.count({ where: { v0: "role:x" } })).toBe(0);
});

test("a slow task's progress is told to its owner alone, by any server, until it ends", async () => {
  await apply(member("bob", "root"));
  let release;
  const held = new Promise((resolve) => (release = resolve));
  // The import stops where it saves its draft.
  async function $queryRawUnsafe(text, ...values) {
    if (text.includes("INSERT INTO grantline_draft")) await held;
    if (text.includes("FROM grantline_draft")) vi.setSystemTime(Date.now() + 1_000);
    return db.$queryRawUnsafe(text, ...values);
  }
  const slow = new Proxy(db, {
    get: (_, key) => (key === "$queryRawUnsafe" ? $queryRawUnsafe : db[key]),
  });
  vi.useFakeTimers({ toFake: ["Date"] });
  const importing = upload(adminOf(createInstance({ db: slow }))("cy").admin, rulesFor(1, "x")[0]);
  const task = { task: "import" };
  try {
    await expect
      .poll(() => cy.progress(task), { timeout: 20_000 })
      .toEqual({ step: "Saving the draft", share: 1 });
    expect(
      await Promise.all([
        cy.progress({ task: "review" }),
        consoleOf("bob").progress(task),
        consoleOf("cy", "globex").progress(task),
      ]),
    ).toEqual([null, null, null]);
  } finally {
    release();
  }
  expect(await importing).toMatchObject({ changed: 1 });
  expect(await cy.progress(task)).toBeNull();
});

test("dropping changes that were published meanwhile fails for a caller who expects a draft", async () => {
  await upload(cy, rulesFor(2, "staff").join(""));
  const ids = [(await cy.draft({})).items[0].id];
  await cy.unstage({ ids, expectsDraft: true });
  expect(await publish(cy)).toMatchObject({ added: 1 });
  const gone = refusal("CONFLICT", "Nothing was dropped");
  await expect(cy.unstage({ ids, expectsDraft: true })).rejects.toMatchObject(gone);
  await expect(cy.discard({ expectsDraft: true })).rejects.toMatchObject(gone);
  expect([await cy.unstage({ ids }), await cy.discard()]).toEqual([undefined, undefined]);
});
