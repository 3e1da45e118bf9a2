import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "..");

/** Each Prisma schema, and where its client goes. */
const CLIENTS = {
  "prisma/schema.prisma": "packages/db/src/generated",
  "packages/grantline/test/fixture/schema.prisma": "packages/grantline/test/fixture/generated",
  "packages/grantline/test/fixture/shop/schema.prisma":
    "packages/grantline/test/fixture/shop/generated",
  "packages/grantline/test/fixture/drive/schema.prisma":
    "packages/grantline/test/fixture/drive/generated",
  "packages/grantline/test/fixture/hub/schema.prisma":
    "packages/grantline/test/fixture/hub/generated",
  "scripts/relationships/schema.prisma": "scripts/relationships/generated",
  "packages/bench/src/drive/schema.prisma": "packages/bench/src/drive/generated",
};

/** Puts the pinned pnpm, and the workspace's programs, first on PATH. */
export function providePnpm() {
  /** @type {{ packageManager: string }} */
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  const home = path.join(ROOT, ".cache/pnpm");
  once(`${home}/stamp`, packageManager, () => {
    const flags = ["--no-audit", "--no-fund", "--no-package-lock", "--no-save", "--loglevel=error"];
    run(`Fetching ${packageManager}`, "npm", [
      "install",
      "--prefix",
      home,
      ...flags,
      packageManager,
    ]);
  });
  const folders = [home, ROOT].map((folder) => path.join(folder, "node_modules/.bin"));
  process.env.PATH = [...folders, process.env.PATH].join(path.delimiter);
}

/** Installs, builds the packages and generates the Prisma clients, if what they come from has changed. */
export function install() {
  const dependencies = digest("pnpm-lock.yaml") + digest("pnpm-workspace.yaml");
  once("node_modules/.stamp", dependencies, () => {
    const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
    run("Installing dependencies", "pnpm", ["install", ...flags, "--config.updateNotifier=false"]);
  });
  const sources = ["packages/grantline/src", "packages/console/src", "prisma/migrations"].flatMap(
    filesIn,
  );
  once("packages/console/dist/.stamp", dependencies + digest(...sources), () =>
    run("Building the packages", process.execPath, ["scripts/build-packages.js"]),
  );
  // After the build, since one of the generators is the library's.
  const generator = digest(...filesIn("packages/grantline/src/cli/generator"));
  for (const [schema, output] of Object.entries(CLIENTS)) {
    once(`${output}/.stamp`, dependencies + generator + digest(schema), () => {
      // Generating needs no schema engine, but Prisma downloads one unless this names a program.
      const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
      run(
        `Generating a client for ${schema}`,
        "prisma",
        ["generate", "--no-hints", "--schema", schema],
        env,
      );
    });
  }
}

/**
 * Does the work unless the file says that it was finished for this key.
 * @param {string} file @param {string} key @param {() => void} work
 */
function once(file, key, work) {
  if (existsSync(file) && readFileSync(file, "utf8") === key) return;
  rmSync(file, { force: true });
  work();
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, key);
}

/** @param {string} folder */
function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
}

/** @param {string[]} files */
function digest(...files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

/**
 * Progress goes to stderr, which leaves stdout to the CLI.
 * @param {string} step @param {string} program @param {string[]} args
 */
function run(step, program, args, env = process.env) {
  console.error(`▸ ${step}`);
  const { status, error } = spawnSync(program, args, { stdio: ["ignore", 2, 2], env });
  if (status !== 0) throw new Error(`${step} failed. ${error?.message ?? "The cause is above."}`);
}
