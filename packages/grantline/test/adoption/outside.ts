import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { lexer } from "marked";

export const ROOT = path.resolve(import.meta.dirname, "../../../..");

/** A user's shell has none of npm's variables, and none of the workspace's programs but pnpm. */
export const shellEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|config_(local_prefix|loglevel))|INIT_CWD|FORCE_COLOR|NODE_PATH)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => folder !== path.join(ROOT, "node_modules/.bin"))
    .join(path.delimiter),
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  // Prisma would download its schema engine from outside npm, though generating needs none.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

export const test = base.extend({
  /** An empty folder outside the checkout, which is beside it as `grantline`. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
  async outside({}, provide) {
    const folder = mkdtempSync(path.join(os.tmpdir(), "grantline-adoption-"));
    symlinkSync(ROOT, path.join(folder, "grantline"));
    await provide(folder);
    if (process.env.TEST_KEEP_APPS) return console.log(`The app stays in ${folder}.`);
    rmSync(folder, { recursive: true, force: true });
  },
});

/** Gives what a script printed, and fails the test unless it succeeds. */
export async function sh(script, cwd, env = {}) {
  const child = spawn("bash", ["-euc", script], {
    cwd,
    env: { ...shellEnv, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const code = await new Promise((resolve) => child.on("close", resolve));
  expect(code, `${script}\n${output}`).toBe(0);
  return output;
}

const blocksOf = (page) =>
  lexer(readFileSync(path.join(ROOT, page), "utf8"))
    .filter(({ type }) => type === "code")
    .map(({ lang, text }) => ({ language: lang.split(" ")[0], target: lang.split(" ")[1], text }));

export const guideBlocks = blocksOf("docs/adding-it.md");

/** The README's steps for an app. */
export const readmeBlocks = blocksOf("README.md").filter(({ target }) => target);

/** Makes the edit that a diff in the guide shows. Its parts are set apart by an ellipsis. */
export function applyDiff(file, diff) {
  let text = readFileSync(file, "utf8");
  for (const part of diff.split("\n …\n")) {
    const without = (sign) =>
      part
        .split("\n")
        .filter((line) => line[0] !== sign)
        .map((line) => line.slice(1))
        .join("\n");
    const pieces = text.split(without("+"));
    expect(pieces, `${file} must hold this once:\n${without("+")}`).toHaveLength(2);
    text = pieces.join(without("-"));
  }
  writeFileSync(file, text);
}
