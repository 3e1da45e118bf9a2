import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import { defineCatalog } from "grantline";
import { createCli, runCli } from "grantline/cli";
import { afterAll, beforeEach, describe, expect, test, vi } from "vitest";
import { table } from "../fixture/admin.ts";
import {
  addDoc,
  allow,
  apply,
  catalog,
  createInstance,
  deny,
  grantline,
  member,
} from "../fixture/app.ts";

const folder = mkdtempSync(`${os.tmpdir()}/grantline-cli-`);
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function fileWith(content) {
  const path = `${folder}/${files++}`;
  writeFileSync(path, content);
  return path;
}

async function run(args, instance = grantline) {
  const [out, err] = [[], []];
  vi.spyOn(console, "log").mockImplementation((line) => out.push(line));
  vi.spyOn(console, "error").mockImplementation((line) => err.push(line));
  await runCli(
    createCli((work) => work(instance)),
    args,
  );
  vi.restoreAllMocks();
  const code = process.exitCode ?? 0;
  process.exitCode = 0;
  return { code, out: out.join("\n"), err: err.join("\n") };
}

let doc;
beforeEach(async () => {
  await apply(
    allow("role:author", "edit", "docs", {
      when: "record.ownerId == user.id and record.stage == 'draft'",
    }),
    member("ann", "author", { tenant: "acme" }),
  );
  doc = await addDoc({ ownerId: "ann", stage: "final" });
});

test("the import of a large file logs its steps, and that of a small one nothing", async () => {
  const small = await run(["import", fileWith("g,user:bob,role:author,acme")]);
  expect(small).toMatchObject({ code: 0, err: "" });
  const padding = `# ${"x".repeat(1_000)}\n`.repeat(1_000);
  const large = await run(["import", fileWith(`${padding}g,user:cy,role:author,acme`)]);
  expect(large.out).toMatch(/^Revision \d+: 1 row added, 0 rows removed.$/);
  expect([...new Set(large.err.split("\n").map((line) => line.replace(/, \d+%$|…$/, "")))]).toEqual(
    [
      "Reading the file",
      "Checking each row",
      "Comparing with the policy",
      "Applying the safeguards",
      "Writing the rows",
      "Recording the revision",
    ],
  );
});

test("export, diff and import keep a policy in step with a file", async () => {
  const exported = fileWith("");
  await run(["export", "-o", exported]);
  expect(await run(["diff", exported])).toMatchObject({
    code: 0,
    out: "The policy says all this already.",
  });

  const [rows, file] = [await table(), fileWith("p, author, docs/*, delete")];
  const added =
    "+ Authors can delete docs [every tenant]\n\nann [acme]\n  gain: delete docs (1 record)";
  expect(await run(["import", file, "--dry-run"])).toMatchObject({ code: 0, out: added });
  const diff = await run(["diff", file, "--json"]);
  expect([diff.code, JSON.parse(diff.out).impact.groups[0].effects]).toMatchObject([
    1,
    [{ isGain: false, action: "edit", records: 0 }],
  ]);
  expect(await table()).toEqual(rows);

  expect((await run(["import", file])).out).toMatch(/^Revision \d+: 1 row added, 0 rows removed.$/);
  await run(["import", exported, "--replace"]);
  expect(await table()).toEqual(rows);
});

test("explain gives the part that failed, and exits 1 on a denial", async () => {
  expect(
    await run(["explain", "ann", "edit", "docs", String(doc.id), "--tenant", "acme"]),
  ).toMatchObject({
    code: 1,
    out: expect.stringContaining(
      "through: author\n  holds: the owner is them\n  fails: the stage is “draft” (the stage is “final”)",
    ),
  });
  expect(await run(["explain", "ann", "edit", "docs", "--tenant", "acme"])).toMatchObject({
    code: 0,
    out: expect.stringMatching(/^allow on some records/),
  });
});

test("lint exits 1 for a rule that never matters, and 0 for a role with no members", async () => {
  expect(await run(["lint", fileWith("p, clerk, docs, list")])).toMatchObject({
    code: 0,
    out: expect.stringContaining("no-members: clerk"),
  });
  expect(await run(["lint", fileWith("p, clerk, docs, list\np, clerk, *, *")])).toMatchObject({
    code: 1,
    out: expect.stringContaining("shadowed"),
  });
});

describe("test", () => {
  const user = { id: "new", roles: ["author"], level: null, region: null, teams: [] };
  const editing = {
    user,
    tenant: "acme",
    action: "edit",
    resource: "docs",
    record: { id: 1, ownerId: "new", stage: "draft" },
    expect: "allow",
  };
  const cases = (...all) =>
    fileWith(all.map((it) => JSON.stringify({ ...editing, ...it })).join("\n"));

  test("takes users and records by id or in full, on the stored policy or on a file", async () => {
    const file = cases({}, { user: "ann", record: doc.id, expect: "deny" });
    expect(await run(["test", file])).toMatchObject({
      code: 0,
      out: "2 passed, 0 failed, of 2 decisions.",
    });
    expect(await run(["test", file, "--policy", fileWith("p, author, docs, list")])).toMatchObject({
      code: 1,
      out: expect.stringContaining("line 1: edit docs: expected allow"),
    });
  });

  test.each([
    ["an array with comments", `// Authors\n${JSON.stringify([editing, editing], null, 2)}`],
    ["objects over many lines", `# Authors\n${`${JSON.stringify(editing, null, 2)}\n`.repeat(2)}`],
  ])("reads %s, as check does", async (_, text) => {
    expect((await run(["test", fileWith(text)])).out).toBe("2 passed, 0 failed, of 2 decisions.");
  });

  test.each([
    [{ record: { id: 1 } }, "is missing"],
    [{ user: { ...user, roles: ["autor"] } }, 'no role "autor"'],
    [{ action: "edt" }, 'Did you mean "edit"'],
    [{ record: undefined }, 'needs a "record"'],
    [{ feild: "title" }, "feild"],
  ])("a mistake is no passing denial: %j", async (mistake, cause) => {
    const { code, err } = await run(["test", cases({ ...mistake, expect: "deny" })]);
    expect([code, err]).toEqual([2, expect.stringMatching(new RegExp(`^line 1: .*${cause}`))]);
  });
});

test("a file means to test what it means to import, and a mistyped tenant or user is refused", async () => {
  await apply(member("ann", "bob", { tenant: "acme" }));
  const policy = fileWith("p, bob, docs, list\ng, ann, bob");
  expect((await run(["lint", fileWith("p, bob, docs, list")])).err).toBe('Read as roles: "bob".');
  const strict = createInstance({ hasTenant: async (name) => name === "acme" });
  const denial = fileWith(
    JSON.stringify({
      user: "ann",
      tenant: "acmee",
      action: "list",
      resource: "docs",
      expect: "deny",
    }),
  );
  const elsewhere = fileWith("p,role:author,acmee,docs,list,true,deny");
  for (const args of [
    ["test", denial, "--policy", policy],
    ["import", elsewhere],
    ["import", fileWith("g,user:nobody,role:author,acme"), "--dry-run"],
  ])
    expect(await run(args, strict)).toMatchObject({
      code: 2,
      err: expect.stringMatching(/There is no (tenant "acmee"|active user "nobody")/),
    });
  expect((await run(["import", elsewhere, "--allow-unknown"], strict)).code).toBe(0);
});

test("bad input exits 2 with its cause", async () => {
  expect(await run(["import", `${folder}/none`])).toMatchObject({
    code: 2,
    err: expect.stringContaining("cannot be read"),
  });
  expect(await run(["import", fileWith("g, role:a, b\ng, b, a"), "--dry-run"])).toMatchObject({
    code: 2,
    err: expect.stringContaining("cycle"),
  });
});

describe("when the catalog changes", () => {
  const { subject, resources } = catalog.definition;
  const { docs, folders, teams, people } = resources;
  const renamedIn = (shape, from, to) =>
    shape.omit({ [from]: true }).extend({ [to]: shape.shape[from] });
  const team = renamedIn(teams.record, "size", "headcount");
  const folder = folders.record.extend({ team: team.nullable() });
  const next = createInstance({
    models: {},
    users: { find: (ids) => ids.map((id) => ({ id, rank: 1, region: null, teams: [] })) },
    catalog: defineCatalog({
      subject: renamedIn(subject, "level", "rank"),
      resources: {
        papers: {
          ...docs,
          record: renamedIn(docs.record, "pages", "sheets").extend({ folder: folder.nullable() }),
          hideable: ["sheets"],
          actions: ["show", "edit", "erase"],
        },
        folders: { ...folders, record: folder, relations: { team: "teams" } },
        teams: { ...teams, record: team },
        people,
      },
    }),
  });
  const flags = [
    "rename",
    "--resource",
    "docs=papers",
    "--action",
    "papers.delete=erase",
    "--field",
    "papers.pages=sheets",
    "teams.size=headcount",
    "--user-attribute",
    "level=rank",
  ];
  const paper = (size) => ({
    id: 1,
    tenant: "acme",
    sheets: 1,
    folder: { team: { headcount: size } },
  });
  const answers = async () => {
    const bob = await next.accessFor({ userId: "bob", tenant: "acme" });
    return [
      bob.can("show", "papers", paper(1)),
      bob.can("show", "papers", paper(9)),
      bob.can("show", "papers", paper(1), "sheets"),
      bob.can("erase", "papers", paper(1)),
    ];
  };

  beforeEach(() =>
    apply(
      allow("bob", "*", "docs", { when: "user.level > 0" }),
      deny("bob", "show", "docs", { when: "record.folder.team.size > 5" }),
      deny("bob", "show", "docs", { fields: ["pages"] }),
      deny("bob", "delete", "*"),
    ),
  );

  test("rules for names that are gone allow nothing, and rename brings them over", async () => {
    expect(await answers()).toEqual([false, false, false, false]);
    expect(await run(flags, next)).toMatchObject({ code: 0 });
    expect(await answers()).toEqual([true, false, false, false]);
    expect((await next.listPolicy()).unreadable).toEqual([]);
    expect((await run(flags, next)).out).toBe("The policy says all this already.");
  });

  test("with --keep-old, servers on either catalog decide as before", async () => {
    await run([...flags, "--keep-old"], next);
    expect(await answers()).toEqual([true, false, false, false]);
    expect(
      (await grantline.accessFor({ userId: "ann", tenant: "acme" })).can("edit", "docs", {
        ...doc,
        stage: "draft",
      }),
    ).toBe(true);
  });

  test("a deny on a field that is gone denies the record, and half a rename changes nothing", async () => {
    const rows = await table();
    expect(await run(flags.slice(0, 5), next)).toMatchObject({
      code: 2,
      err: expect.stringContaining("would still not fit"),
    });
    expect(await table()).toEqual(rows);

    const narrower = createInstance({
      catalog: defineCatalog({
        subject,
        resources: { ...resources, docs: { ...docs, hideable: [] } },
      }),
    });
    await apply(allow("bob", "show", "docs"));
    const sees = async (instance) =>
      (await instance.accessFor({ userId: "bob", tenant: "acme" })).can("show", "docs", doc);
    expect([await sees(grantline), await sees(narrower)]).toEqual([true, false]);
  });
});
