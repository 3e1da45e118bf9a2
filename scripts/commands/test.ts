import { readFile, rm } from "node:fs/promises";
import { Command, Option } from "commander";
import { buildApp } from "../lib/build.ts";
import { findChromium } from "../lib/chromium.ts";
import { dropAppSettings } from "../lib/environment.ts";
import { withLifetime, type Lifetime } from "../lib/lifetime.ts";

interface Flags {
  only?: "node" | "browser" | "long" | "adoption" | "stacks";
  decisions?: string;
  seed?: string;
}

interface Outcome {
  ok: boolean;
  passed: number;
  failed: number;
}

const ADOPTION = "packages/grantline/test/adoption";
/** The stacks between the oldest and the newest, which `--only adoption` leaves out. */
const MORE_STACKS = "@stacks";
/** The long run has the Vitest files with this suffix, at full size. */
const SOAK = ".soak.test.";
/** The long run has the browser tests with this tag, and `npm test` has the others. */
const LONG = "@long";
const OPTIMIZE_LESS = new URL("../optimize-less.js", import.meta.url).href;
const REPORTS = {
  vitest: ".cache/vitest-report.json",
  playwright: ".cache/playwright-report.json",
};

async function runSuite<Report>(
  lifetime: Lifetime,
  program: keyof typeof REPORTS,
  args: string[],
): Promise<[boolean, Report?]> {
  await rm(REPORTS[program], { force: true });
  const code = await lifetime.run(program, args);
  const report = await readFile(REPORTS[program], "utf8").catch(() => undefined);
  return report === undefined ? [false] : [code === 0, JSON.parse(report) as Report];
}

async function nodeTests(lifetime: Lifetime, filters: string[]): Promise<Outcome> {
  const reporters = [
    "--reporter=default",
    "--reporter=json",
    `--outputFile.json=${REPORTS.vitest}`,
  ];
  const [ok, report] = await runSuite<{ numPassedTests: number; numFailedTests: number }>(
    lifetime,
    "vitest",
    ["run", ...reporters, ...filters],
  );
  return { ok, passed: report?.numPassedTests ?? 0, failed: report?.numFailedTests ?? 0 };
}

async function browserTests(
  lifetime: Lifetime,
  args: string[],
  needsApp: boolean,
): Promise<Outcome> {
  if (!findChromium()) {
    console.log(
      "\nThe browser tests were SKIPPED: no Chrome or Chromium is on PATH or in CHROME_PATH.",
    );
    if (process.env.CI) console.log("Under CI that is a failure.");
    return { ok: !process.env.CI, passed: 0, failed: 0 };
  }
  if (needsApp) await buildApp(lifetime);
  process.env.PLAYWRIGHT_JSON_OUTPUT_FILE = REPORTS.playwright;
  const [ok, report] = await runSuite<{ stats: { expected: number; unexpected: number } }>(
    lifetime,
    "playwright",
    ["test", "--reporter=list,json", ...args],
  );
  return { ok, passed: report?.stats.expected ?? 0, failed: report?.stats.unexpected ?? 0 };
}

/** Each suite often leaves a core idle, so they run at once. The browser's output comes second. */
async function bothSuites(
  lifetime: Lifetime,
  nodeArgs: string[],
  browserArgs: string[],
): Promise<Outcome[]> {
  let held: Buffer[] | undefined = [];
  const onOutput = (chunk: Buffer): void => void (held?.push(chunk) ?? process.stdout.write(chunk));
  const run: Lifetime["run"] = (program, args) => lifetime.run(program, args, { onOutput });
  const browser = browserTests({ ...lifetime, run }, browserArgs, true);
  // A failed build is reported after Vitest has ended, with its output.
  browser.catch(() => undefined);
  const node = await nodeTests(lifetime, nodeArgs);
  process.stdout.write(Buffer.concat(held));
  held = undefined;
  return [node, await browser];
}

async function longTests(lifetime: Lifetime, filters: string[]): Promise<Outcome[]> {
  if (filters.length > 0) return [await nodeTests(lifetime, filters)];
  return bothSuites(lifetime, [SOAK], [`--grep=${LONG}`]);
}

export async function main(args: string[]): Promise<void> {
  const command = new Command("npm test --")
    .argument("[filters...]", "parts of test file names; they need --only")
    .addOption(
      new Option("--only <suite>", "run one suite").choices([
        "node",
        "browser",
        "long",
        "adoption",
        "stacks",
      ]),
    )
    .option("--decisions <count>", "how many decisions the agreement test compares")
    .option("--seed <number>", "another seed for the property tests")
    .parse(args, { from: "user" });
  const { only, decisions, seed } = command.opts<Flags>();
  if (command.args.length > 0 && !only) command.error("Filters need --only.");
  for (const value of [decisions, seed]) {
    if (value !== undefined && !/^\d+$/.test(value))
      command.error(`"${value}" is not a whole number.`);
  }
  dropAppSettings();
  Object.assign(
    process.env,
    decisions && { TEST_DECISIONS: decisions },
    seed && { TEST_SEED: seed },
    { TEST_LONG: only === "long" ? "true" : "" },
  );
  // The long run's code is hot, and other people's stacks must have Node as it comes.
  if (!only || only === "node" || only === "browser")
    process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --import=${OPTIMIZE_LESS}`;

  const outcomes: Outcome[] = [];
  const finished = await withLifetime(async (lifetime) => {
    const filters = command.args;
    if (!only) outcomes.push(...(await bothSuites(lifetime, [], [`--grep-invert=${LONG}`])));
    if (only === "node") outcomes.push(await nodeTests(lifetime, filters));
    if (only === "browser") outcomes.push(await browserTests(lifetime, filters, true));
    if (only === "long") outcomes.push(...(await longTests(lifetime, filters)));
    if (only === "adoption" || only === "stacks") {
      const some = only === "adoption" ? [`--grep-invert=${MORE_STACKS}`] : [];
      outcomes.push(
        await browserTests(lifetime, [`--config=${ADOPTION}`, ...some, ...filters], false),
      );
    }
  });
  const sum = (key: "passed" | "failed"): number =>
    outcomes.reduce((total, it) => total + it[key], 0);
  const ok = finished && outcomes.every((outcome) => outcome.ok);
  console.log(`\n${sum("passed")} passed, ${sum("failed")} failed${ok ? "" : ". The run FAILED."}`);
  if (!ok) process.exitCode = 1;
}
