import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { lexer } from "marked";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { entriesOf } from "../lib/api-report.ts";
import { PACKAGES } from "../lib/pack.ts";

// The adoption test builds the guide's snippets, in the app that they are written for.
const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter(
  (name) => name.endsWith(".md") && name !== "docs/adding-it.md",
);

const { options } = ts.convertCompilerOptionsFromJson(
  JSON.parse(readFileSync("tsconfig.base.json", "utf8")).compilerOptions,
  ".",
);

// The programs share most of their files, so each is parsed once.
const host = ts.createCompilerHost(options);
host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
const [parse, parsed] = [host.getSourceFile, new Map()];
host.getSourceFile = (name, ...rest) => {
  if (!parsed.has(name)) parsed.set(name, parse(name, ...rest));
  return parsed.get(name);
};

function faultsIn(files, context) {
  const program = ts.createProgram([...files, ...context], options, host);
  return [...files, ...context].flatMap((name) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(name))
      .map((it) => ts.formatDiagnostic(it, host)),
  );
}

test("every TypeScript snippet compiles, but for the lines that say they do not", () => {
  // From here, both the demo's packages and the workspace's can be imported.
  const folder = path.resolve("apps/web/.cache/snippets");
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync("packages/authz/src/generated", path.join(folder, "generated"), { recursive: true });
  const drive = "packages/grantline/test/fixture/drive/generated/schema.ts";
  cpSync(drive, path.join(folder, "drive/schema.ts"));
  const snippets = PAGES.flatMap((page) =>
    lexer(readFileSync(page, "utf8"))
      .filter(({ type, lang }) => type === "code" && /^tsx?$/.test(lang))
      .map(({ lang, text }, index) => {
        const file = path.join(folder, `${path.basename(page)}.${index + 1}.${lang}`);
        const checked = text.replace(/^.*\/\/ does not compile$/gm, "// @ts-expect-error\n$&");
        writeFileSync(file, `${checked}\nexport {};\n`);
        return { file, registers: text.includes("interface Register") };
      }),
  );
  expect(snippets.length).toBeGreaterThan(20);

  // A program can register only one catalog.
  const filesThat = (registers) =>
    snippets.filter((it) => it.registers === registers).map((it) => it.file);
  const context = ["scripts/test/snippet-context.ts"];
  expect(faultsIn(filesThat(false), context)).toEqual([]);
  expect(filesThat(true).flatMap((file) => faultsIn([file], []))).toEqual([]);
});

test("each of the 25 recipes is lines of its test, or of that test's catalog", () => {
  const plain = (text) => text.replace(/\s+/g, " ").trim();
  const sources = readdirSync("packages/grantline/test", { recursive: true })
    .filter((name) => /real-rules\.test\.ts$|fixture\/(drive|hub)\/[\w-]*catalog\.ts$/.test(name))
    .map((name) => plain(readFileSync(`packages/grantline/test/${name}`, "utf8")));
  const recipes = lexer(readFileSync("docs/recipes.md", "utf8")).filter((it) => it.type === "code");
  expect(recipes).toHaveLength(25);
  const pieces = recipes.flatMap(({ text }) => text.split("\n\n").map(plain));
  expect(pieces.filter((piece) => !sources.some((it) => it.includes(piece)))).toEqual([]);
});

test("every export has a doc comment, and the page of exports lists just these", () => {
  const entries = PACKAGES.flatMap(entriesOf).map(([name, file]) => [
    name,
    file.replace(/js$/, "d.ts"),
  ]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  expect(entries.filter(([, file]) => !program.getSourceFile(file))).toEqual([]);
  const checker = program.getTypeChecker();
  const exported = entries.flatMap(([entry, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((symbol) => {
        const target =
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        return {
          name: `${entry} ${symbol.name}`,
          comment: target.getDocumentationComment(checker),
        };
      }),
  );
  expect(exported.filter(({ comment }) => comment.length === 0)).toEqual([]);

  const { rows } = lexer(readFileSync("docs/exports.md", "utf8")).find(
    ({ type }) => type === "table",
  );
  const listed = rows.flatMap(([entry, names]) =>
    names.text.match(/[a-z]+/gi).map((name) => `${entry.text.slice(1, -1)} ${name}`),
  );
  expect(listed.sort()).toEqual(exported.map(({ name }) => name).sort());
});

test("no declaration of the packages has an `any`", () => {
  const found = PACKAGES.flatMap((folder) =>
    readdirSync(`${folder}/dist`, { recursive: true })
      .filter((name) => name.endsWith(".d.ts"))
      .filter((name) => {
        const hasAny = (node) =>
          node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
        return hasAny(
          ts.createSourceFile(name, readFileSync(`${folder}/dist/${name}`, "utf8"), options.target),
        );
      }),
  );
  expect(found).toEqual([]);
});
