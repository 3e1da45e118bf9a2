import { execFile } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

const BIN = path.resolve("packages/grantline/bin.js");
const MODULES = path.resolve("packages/grantline/dist/cli/init/app-modules.js");

export const HEADER = `generator client {
  provider = "prisma-client"
  output   = "../src/generated/prisma"
}

datasource db {
  provider = "postgresql"
}
`;

/** A copy of the invoicing app, with these files written over it. A `null` removes one. */
export function appWith(files = {}, settings = {}) {
  const root = mkdtempSync(path.join(os.tmpdir(), "grantline-init-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  cpSync("apps/invoices", root, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(root, name);
    mkdirSync(path.dirname(file), { recursive: true });
    if (text === null) rmSync(file, { recursive: true });
    else writeFileSync(file, text);
  }
  linkPackages(root);

  const { DATABASE_URL: _, ...inherited } = process.env;
  const env = { ...inherited, ...settings, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  const node = (...args) =>
    new Promise((resolve) =>
      execFile(process.execPath, args, { cwd: root, env }, (error, out, err) =>
        resolve({ code: error?.code ?? 0, out, err }),
      ),
    );
  const read = (name) => readFileSync(path.join(root, name), "utf8");
  const namesIn = (folder) =>
    readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
      const name = path.join(folder, entry.name);
      return name === "node_modules" ? [] : entry.isDirectory() ? namesIn(name) : [name];
    });
  return {
    root,
    read,
    run: (...args) => node(BIN, ...args),
    /** Gives the default export of a module in the app. */
    async evaluate(source) {
      writeFileSync(path.join(root, "probe.ts"), source);
      const script = `const { importFromApp, loadEnvFiles } = await import("${MODULES}");
        loadEnvFiles(".");
        const probe = await importFromApp(process.cwd(), "probe.ts");
        process.stdout.write(JSON.stringify(await probe.default), () => process.exit());`;
      const { out, err } = await node("--input-type=module", "-e", script);
      return out ? JSON.parse(out) : err;
    },
    generate: () => node("node_modules/prisma/build/index.js", "generate"),
    typecheck: () => node("node_modules/typescript/bin/tsc"),
    tree: () => Object.fromEntries(namesIn(".").map((name) => [name, read(name)])),
  };
}

/** The workspace has all that the app lists, so these tests need no install. */
function linkPackages(root) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync("apps/invoices/package.json"));
  const ofWeb = JSON.parse(readFileSync("apps/web/package.json")).dependencies;
  for (const name of [
    ...Object.keys({ ...dependencies, ...devDependencies }),
    "grantline",
    "grantline-console",
  ]) {
    const link = path.join(root, "node_modules", name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(path.resolve(name in ofWeb ? "apps/web" : ".", "node_modules", name), link);
  }
}
