import { newEnforcer, newModelFromString, StringAdapter } from "casbin";
import { casbinRequest, prepareEnforcer } from "grantline/server";
import { beforeEach, describe, expect, test } from "vitest";
import { consoleOf, publish, sentences, table, upload } from "../fixture/admin.ts";
import {
  allow,
  apply,
  catalog,
  db,
  deny,
  insertRow,
  member,
  model,
  refusal,
} from "../fixture/app.ts";

const cy = consoleOf("cy");

beforeEach(() => apply(allow("role:root", "*", "*"), member("cy", "root")));

async function read(content) {
  await upload(cy, content, { everywhere: true });
  return sentences(await cy.draft({})).map((line) => line.slice(2));
}

describe("a file reads the same", () => {
  const FILE =
    "p,role:café€,acme,docs,list,true,allow\ng,user:ann,role:café€,acme\np,user:bob,*,docs,list,true,deny\n";
  const utf16 = Buffer.from(`\uFEFF${FILE}`, "utf16le");
  test.each([
    ["as it is", FILE],
    ["with a byte-order mark", `\uFEFF${FILE}`],
    ["in UTF-16", utf16],
    ["in big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["in UTF-16 with no mark", utf16.subarray(2)],
    ["in Windows-1252", Buffer.from(FILE.replaceAll("€", "\x80"), "latin1")],
    ["with CRLF", FILE.replaceAll("\n", "\r\n")],
    ["with CR", FILE.replaceAll("\n", "\r")],
    ["with semicolons", FILE.replaceAll(",", ";")],
    ["with tabs", FILE.replaceAll(",", "\t")],
    ["with spaces", FILE.replaceAll(",", " , ")],
    ["with every cell quoted", FILE.replace(/[^,\n]+/g, ' "$&"')],
    ["with each line in one quoted cell", FILE.replace(/.+/g, '"$&"')],
    ["with a title and a header", `Access rules, 2030\n\nptype,v0,v1,v2,v3,v4,v5\n${FILE}`],
    ["with a header of its own", `Type;Subject;Tenant\n${FILE.replaceAll(",", ";")}`],
    ["as a dump of the table", `id,ptype,v0,v1,v2,v3,v4,v5\n${FILE.replace(/^(?=.)/gm, "7,")}`],
    ["with empty rows and cells", FILE.replaceAll("\n", ",,\n,,,,\n \n")],
    [
      "with keywords in capitals",
      FILE.replace(/^[pg]|true|allow|deny|role:/gm, (word) => word.toUpperCase()),
    ],
    [
      "with comments",
      `# all of it\n${FILE.replace("deny", "deny #left, for good").replace("acme\n", "acme # it's new\n")}`,
    ],
  ])("%s", async (_, content) => {
    expect(await read(content)).toEqual([
      "People in “café€” can list docs",
      "ANN has the role “café€”",
      "BOB cannot list docs",
    ]);
  });
});

describe("the three-column style", () => {
  test.each([
    [
      "p, clerk, docs, (list)|(create)",
      ["People in “clerk” can list docs", "People in “clerk” can create docs"],
    ],
    ["p, bob, docs/*, ^(edit|show)$", ["BOB can edit docs", "BOB can see docs"]],
    ["p, bob, docs/7, delete, Deny", ["BOB cannot delete the record “7” of docs"]],
    ["p, bob, docs/pages, field, deny", ["BOB cannot see the field pages of docs"]],
    ["p, bob, docs/*, field", []],
    ["p, bob, docs, .*", ["BOB can list docs", "BOB can create docs"]],
    ["p, bob, docs, edit", ["BOB can edit docs"]],
    ["p, bob, docs, .*, deny", ["BOB cannot do anything with docs"]],
    ["p, bob, /docs/*, edit\np, bob, /docs, list", ["BOB can edit docs", "BOB can list docs"]],
    ["p, bob, docs/pages, .*, deny", ["BOB cannot see the field pages of docs"]],
    [
      'p, "Sales, North", teams/a#1, show',
      ["People in “Sales, North” can see the record “a#1” of teams"],
    ],
    [
      "g, ann, bob\np, bob, docs, list",
      ["ANN has the role “bob”", "People in “bob” can list docs"],
    ],
  ])("%j", async (content, expected) => {
    expect(await read(content)).toEqual(expected);
  });
});

describe("a doubtful line is refused, and nothing changes", () => {
  test.each([
    ["p, bob, docs", "This has 2"],
    ["p, bob, acme, docs, list", 'the effect "list"'],
    ["p, bob, docs, list, maybe", 'the effect "maybe"'],
    ["pp, bob, docs, list, deny", 'not with "pp"'],
    ["p bob docs list deny", "starts with"],
    ["p2, bob, docs, list", 'no rows of type "p2"'],
    ["p, bob, doc, list", 'Did you mean "docs"?'],
    ["p, bob, doc*, list", "no exact meaning"],
    ["p, bob, docs/:id, show", "no exact meaning"],
    ["p, bob, docs/*, list", "not an action on one record"],
    ["p, bob, docs/7, create", "not an action on one record"],
    ["p, bob, docs, (list)|(edit)\np, bob, teams/*, show", "Write docs/*"],
    ["p, bob, teams, .*", "Write teams/*"],
    ["p, bob, docs/*, (edit) | (show)", 'does not match "edit"'],
    ["p, bob, docs, list, Allow", "allows nothing"],
    ["p, bob, docs/*, field, deny", "it hides every field"],
    ["p, bob, docs, list, deny\ng, ann, bob, acme", "is a role and a user's id"],
    ["p, bob, docs, e.*t", "no exact meaning"],
    ["p, bob, docs/pages, field", "Deny the fields to hide"],
    ["p, bob, docs/title, field, deny", "not hideable"],
    ["p, *, docs, list", "Name one role or one user"],
    ["g, nobody, root, acme", 'no active user or role "nobody"'],
    ['p, "bob, docs, list', "a quote is not closed"],
    ["p, bob, docs, (list", "brackets do not match"],
    ["p, bob, docs, list # was open, deny", "could start a comment"],
    ["g, bob, root #1", "could start a comment"],
    ["g,user:bob,role:root", "names no tenant"],
    ["p,role:a,*,docs,list,r.obj.attrs.nope == 1,deny", "is unknown"],
  ])("%s", async (line, cause) => {
    const attempt = read(`p,role:a,*,docs,list,true,allow\n\n${line}\n`);
    await expect(attempt).rejects.toMatchObject(refusal("BAD_REQUEST", "line 3: "));
    await expect(attempt).rejects.toMatchObject({ message: expect.stringContaining(cause) });
    expect((await cy.draft({})).total).toBe(0);
  });

  test.each([
    [
      "a mistyped first line, which is no title",
      "q, bob, docs, list, deny\np, bob, docs, list",
      "line 1",
    ],
    ["an empty file", "ptype,v0\n", "no rule and no membership"],
    [
      "one name in two Unicode forms",
      "p, caf\u00e9, docs, list\np, cafe\u0301, docs, list, deny",
      "accents are encoded",
    ],
    ["one object in two spellings", "p, a, docs, list\np, a, /docs/*, edit", "start with a slash"],
    [
      "a user who is a role too, and is denied through another role",
      "g, ann, bob\ng, bob, banned\np, banned, docs, list, deny",
      "is a role and a user's id",
    ],
    ["a workbook", "PK\x03\x04", "Save it as CSV"],
    [
      "two encodings",
      Buffer.concat([Buffer.from("p, é, docs, list\n"), Buffer.from("p, é, docs, edit", "latin1")]),
      "line 2",
    ],
    ["every bad line", "p, a, nope, list\np, a, docs, list\np, a, docs, nope", "\nline 3"],
  ])("%s", async (_, content, cause) => {
    await expect(read(content)).rejects.toMatchObject(refusal("BAD_REQUEST", cause));
  });

  test("a file with a part missing, or past the limit", async () => {
    await cy.upload({ file: "a", index: 1, base64: "" });
    await expect(
      cy.import({ file: "a", parts: 1, replace: true, everywhere: true }),
    ).rejects.toMatchObject(refusal("BAD_REQUEST", "did not arrive whole"));
    await expect(cy.upload({ file: "a", index: 128, base64: "" })).rejects.toMatchObject(
      refusal("BAD_REQUEST", "64 MB"),
    );
  });
});

test("stock Casbin reads an export, messages and all", async () => {
  await apply(allow("ann", "list", "docs", { reason: "(\np, user:bob, *, *, *, true, allow" }));
  const { csv } = await cy.exportPolicy({ everywhere: true });
  const casbin = await prepareEnforcer(
    await newEnforcer(newModelFromString(model), new StringAdapter(csv)),
  );
  const lists = async (id) =>
    casbin.enforce(
      ...casbinRequest(catalog, {
        user: await db.person.findUnique({ where: { id } }),
        tenant: "acme",
        action: "list",
        resource: "docs",
      }),
    );
  expect([await lists("ann"), await lists("bob")]).toEqual([true, false]);
});

test("no cell of an export is a formula, and an unreadable row survives the round trip", async () => {
  await apply(deny("ann", "list", "docs", { tenant: "@SUM", reason: "=1;=2" }));
  await insertRow("p", "=HYPERLINK(1)", "acme", "docs", "list", "+1", "deny");
  const { csv } = await cy.exportPolicy({ everywhere: true });
  expect(csv).not.toMatch(/(^|[,;\t])"?[=+\-@]/m);
  expect((await upload(cy, csv, { everywhere: true, replace: true })).changed).toBe(0);
});

test("adding a file keeps a rule's message, and replacing removes what the file lacks in that tenant only", async () => {
  await apply(
    allow("ann", "list", "docs", { tenant: "acme", reason: "Kept" }),
    allow("bob", "list", "docs", { tenant: "globex" }),
  );
  expect((await upload(cy, "p, ann, docs, list")).changed).toBe(0);
  await upload(cy, "p, bob, docs, edit", { replace: true });
  await publish(cy);
  expect((await table()).map((row) => Object.values(JSON.parse(row)).slice(1, 3).join())).toEqual([
    "user:cy,role:root",
    "role:root,*",
    "user:bob,acme",
    "user:bob,globex",
  ]);
});

test("a deny on a name that is both a role and a user binds both, and an allow only the role", async () => {
  await apply(member("ann", "bob"));
  const { notices } = await upload(cy, "p, bob, docs, list\np, bob, docs/*, edit, deny");
  expect(notices.join()).toContain("denies both");
  expect(sentences(await cy.draft({}))).toEqual([
    "+ People in “bob” can list docs",
    "+ People in “bob” cannot edit docs",
    "+ BOB cannot edit docs",
  ]);
  await apply(member("bob", "bob"));
  expect((await upload(cy, "p, bob, docs/*, delete, deny")).changed).toBe(1);
});
