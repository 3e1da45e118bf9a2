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
import { parseEnv } from "node:util";
import { expect, onTestFinished } from "vitest";
import { runIn } from "../run-in.ts";

const BIN = path.resolve("packages/grantline/bin.js");
const MODULES = path.resolve("packages/grantline/dist/cli/init/app-modules.js");

/** What `prisma generate` has written, by the text of the schema. */
const clients = new Map();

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
  write(root, files);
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
  const tree = (folder = ".") =>
    Object.fromEntries(namesIn(folder).map((name) => [name, read(name)]));
  return {
    root,
    read,
    tree,
    /** Runs a command in a process of its own, as a user does. */
    run: (...args) => node(BIN, ...args),
    /** Runs a command in this process, which is several times quicker. */
    cli: (...args) =>
      runIn(root, { DATABASE_URL: undefined, ...parseEnv(files[".env"] ?? ""), ...settings }, args),
    init: (...flags) => initHere(root, flags),
    initIn: (folder, ...flags) => initHere(path.join(root, folder), flags),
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
    async generate() {
      const schema = read("prisma/schema.prisma");
      if (clients.has(schema)) return write(root, clients.get(schema));
      const prisma = "node_modules/prisma/build/index.js";
      expect(await node(prisma, "generate")).toMatchObject({ code: 0 });
      clients.set(schema, tree("src/generated"));
    },
    typecheck: () => node("--min-semi-space-size=32", "node_modules/typescript/bin/tsc"),
  };
}

/** Without the invoicing app's own code, which would not compile on another schema. */
export const bare = (schema, files = {}, settings = {}) =>
  appWith(
    {
      "src/server": null,
      "src/app": null,
      "src/app/page.tsx": "export default () => <p />;",
      "prisma/schema.prisma": HEADER + schema,
      ...files,
    },
    settings,
  );

/** Teams with seats, and recipes that are a team's or a person's. */
export const teamsWith = (userKey) => `
  model User {
    uid ${userKey} @id
    email String
    disabled Boolean @default(false)
    seats Seat[]
    recipes Recipe[]
  }
  model Team {
    id String @id
    deletedAt DateTime?
    seats Seat[]
    recipes Recipe[]
  }
  enum Rank {
    ADMIN
    COOK
    GUEST
    INVITED
  }
  model Seat {
    userId ${userKey}
    teamId String
    role Rank
    blockedAt DateTime?
    user User @relation(fields: [userId], references: [uid])
    team Team @relation(fields: [teamId], references: [id])
    @@id([userId, teamId])
  }
  model Recipe {
    id String @id
    accessCode String?
    teamId String?
    createdBy ${userKey}
    team Team? @relation(fields: [teamId], references: [id])
    creator User @relation(fields: [createdBy], references: [uid])
    steps Step[]
  }
  model Step {
    id String @id
    recipeId String
    recipe Recipe @relation(fields: [recipeId], references: [id])
  }`;

function write(root, files) {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(root, name);
    mkdirSync(path.dirname(file), { recursive: true });
    if (text === null) rmSync(file, { recursive: true });
    else writeFileSync(file, text);
  }
}

/** Runs `grantline init` in this process, where Prisma's parser is loaded already. */
export const initHere = (root, flags) => runIn(root, {}, ["init", ...flags]);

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
