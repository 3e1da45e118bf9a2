// Builds the library and the console. It runs before any install of the demo app, so it needs only Node.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const ROOT = path.resolve(import.meta.dirname, "..");

/** The console's style sheets, in cascade order. */
const STYLES = ["base", "controls", "layout", "frame", "lists", "tables", "graph", "narrow"];

/** The migrations that `init` writes into an app are the demo's own. */
const MIGRATIONS = {
  "migration.sql": "20261221000000_grantline",
  "migration-2.sql": "20261221000000_grantline_2",
};

for (const [template, name] of Object.entries(MIGRATIONS)) {
  copyFileSync(
    path.join(ROOT, "prisma/migrations", name, "migration.sql"),
    path.join(ROOT, "packages/grantline/templates", template),
  );
}

/** The console's declarations come from the library's. */
for (const name of ["grantline", "console"]) {
  const folder = path.join(ROOT, "packages", name);
  // An install of the library alone, from git, leaves the console without dependencies.
  if (!existsSync(path.join(folder, "node_modules/typescript"))) continue;
  const tsc = createRequire(path.join(folder, "package.json")).resolve("typescript/bin/tsc");
  rmSync(path.join(folder, "dist"), { recursive: true, force: true });
  const { status } = spawnSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], {
    cwd: folder,
    stdio: "inherit",
  });
  if (status !== 0) process.exit(1);
  if (name === "console") {
    const sheets = STYLES.map((sheet) => readFileSync(`${folder}/src/styles/${sheet}.css`, "utf8"));
    writeFileSync(`${folder}/dist/styles.css`, sheets.join("\n"));
  }
}
