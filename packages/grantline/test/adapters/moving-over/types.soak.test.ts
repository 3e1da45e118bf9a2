import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { longTest } from "../../../../db/test/support/soak.ts";

const BUNDLER = { module: "preserve", moduleResolution: "bundler" };
// Many Fastify apps still resolve as Node 10 did, which knows no `exports`.
const COMMONJS = { module: "commonjs", moduleResolution: "node10", ignoreDeprecations: "6.0" };

const sample = (name) => readFileSync(`${import.meta.dirname}/types/${name}.ts.txt`, "utf8");
const moved = (name) =>
  sample(name).replace(/from "(?=fastify-casbin|casbin-client)/g, "$&grantline/");

// The programs share most of their files, so each is parsed once.
const parsed = new Map();

function faultsIn(texts, modules) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      skipLibCheck: true,
      target: "es2022",
      types: ["node"],
      noEmit: true,
      ...modules,
    },
    ".",
  );
  const own = new Map(texts.map((text, index) => [path.resolve(`sample-${index}.ts`), text]));
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const parse = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (own.has(name)) return ts.createSourceFile(name, own.get(name), version);
    if (!parsed.has(name)) parsed.set(name, parse(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([...own.keys()], options, host);
  return [...own.keys()]
    .flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)))
    .map((it) => ts.formatDiagnostic(it, host));
}

test("both samples compile with only the imports changed", () => {
  expect(faultsIn([moved("fastify"), moved("casbin-client")], BUNDLER)).toEqual([]);
});

longTest("and so they do in a CommonJS project", () => {
  expect(faultsIn([moved("fastify"), moved("casbin-client")], COMMONJS)).toEqual([]);
});

longTest("the Fastify sample compiles with their packages", () => {
  expect(faultsIn([sample("fastify")], BUNDLER)).toEqual([]);
});
