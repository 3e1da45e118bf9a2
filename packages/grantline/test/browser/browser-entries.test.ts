import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { modelOf } from "../casbin/models.ts";

const bundle = (contents) =>
  build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    platform: "browser",
    write: false,
    metafile: true,
    external: ["react"],
    logLevel: "silent",
  });

test.each([
  "react",
  "client",
  "refine",
  "casbin",
  "casbin/evaluator",
  "casbin/model",
  "casbin/policy",
  "casbin/expression",
  "casbin-client",
  "casbin-client/core",
  "casbin-client/model",
  "casbin-client/policy",
  "casbin-client/parser",
])("grantline/%s reaches no Casbin, Prisma, zod or Node module", async (entry) => {
  const { metafile } = await bundle(`export * from "grantline/${entry}"`);
  expect(
    Object.keys(metafile.inputs).filter((path) =>
      /node_modules\/(casbin|@?prisma|zod|pg)/.test(path),
    ),
  ).toEqual([]);
});

test("the compiler runs with no Node globals and no code generation, as under a strict policy", async () => {
  const { outputFiles } = await bundle(`import { compilePolicy } from "grantline/casbin";
    const policy = compilePolicy(model, 'p, ann, "/a,b/*", r.act > 1, allow');
    answers.push(policy.enforce("ann", "/a,b/c", 2), policy.enforce("ann", "/a,b/c", 1));`);
  const page = {
    model: modelOf("globMatch(r.obj, p.obj) && eval(p.act)"),
    answers: [],
    console,
    TextEncoder,
    TextDecoder,
  };
  runInNewContext(
    outputFiles[0].text,
    { ...page, self: page },
    { contextCodeGeneration: { strings: false } },
  );
  expect(page.answers).toEqual([true, false]);
});
