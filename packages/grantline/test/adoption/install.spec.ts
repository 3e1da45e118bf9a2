import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { guideBlocks, ROOT, sh, test } from "./outside.ts";

const FILES = {
  "package.json": `{ "name": "bare", "private": true, "type": "module" }`,
  "model.conf": `[request_definition]
r = sub, obj, act
[policy_definition]
p = sub, obj, act
[policy_effect]
e = some(where (p.eft == allow))
[matchers]
m = r.sub == p.sub && r.obj == p.obj && r.act == p.act`,
  "policy.csv": "p, clerk, invoices, read",
  "requests.jsonl": `["clerk", "invoices", "read"]\n["clerk", "invoices", "pay"]`,
  "check.js": `import { defineCatalog, definePolicy } from "grantline";
import { inMemoryGrantline } from "grantline/testing";
import { z } from "zod";
const catalog = defineCatalog({
  subject: z.object({ id: z.string() }),
  resources: { projects: { collection: ["list", "archive"] } },
});
const policy = definePolicy(catalog, ({ user }) => user("clerk").allow("list", "projects"));
const grantline = await inMemoryGrantline({ catalog, policy, users: [{ id: "clerk" }] });
const access = await grantline.accessFor({ userId: "clerk" });
console.log(JSON.stringify([access.can("list", "projects"), access.can("archive", "projects")]));`,
};

function bareProject(outside) {
  const folder = path.join(outside, "bare");
  mkdirSync(folder);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(path.join(folder, name), text);
  return folder;
}

async function expectChecksToWork(folder) {
  const flags = "--model model.conf --policy policy.csv --requests requests.jsonl";
  expect(await sh(`node_modules/.bin/grantline check ${flags}`, folder)).toBe("allow\ndeny\n");
  expect(await sh("node check.js", folder)).toBe("[true,false]\n");
}

test("the library's tarball brings no framework, and decides with none", async ({ outside }) => {
  const folder = bareProject(outside);
  await sh(
    "npm --prefix ../grantline run -s pack -- . && npm install ./grantline-[0-9]*.tgz",
    folder,
  );
  const frameworks = [
    "next",
    "react",
    "fastify",
    "prisma",
    "@prisma/client",
    "@trpc/server",
    "eslint",
  ];
  expect(frameworks.filter((name) => existsSync(path.join(folder, "node_modules", name)))).toEqual(
    [],
  );
  await expectChecksToWork(folder);
});

// pnpm clones the repository, so this tries the last commit.
test("both packages install from a git URL", async ({ outside }) => {
  const folder = bareProject(outside);
  const { text } = guideBlocks.find(({ target }) => target === "git");
  await sh(`pnpm add zod\n${text}`, folder, { REPOSITORY: `file://${ROOT}` });
  await expectChecksToWork(folder);
  const built = path.join(folder, "node_modules/grantline-console/dist");
  expect(readFileSync(path.join(built, "console.js"), "utf8")).toMatch(/^"use client"/);
  expect(readFileSync(path.join(built, "styles.css"), "utf8")).toContain(".grantline-console");
  const script = `import("grantline-console").then((it) => console.log(typeof it.Console))`;
  expect(await sh(`node -e '${script}'`, folder)).toBe("function\n");
});
