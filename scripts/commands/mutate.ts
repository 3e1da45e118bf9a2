import { readFile, rm } from "node:fs/promises";
import { Stryker } from "@stryker-mutator/core";
import { Command } from "commander";

/** The code that guards access, in parts, each with the test files that must catch a fault in it. */
const PARTS: Record<string, { files: string[]; tests: string[] }> = {
  safeguards: {
    files: ["core/analysis/{safeguards/*,delta}", "server/changes/{new-roles,commit}"],
    tests: ["core/analysis/{safeguards,safeguard-edges,safeguard-proofs}"],
  },
  sharing: {
    files: ["server/changes/sharing", "core/rules/shares"],
    tests: ["server/changes/sharing"],
  },
  writes: {
    files: ["data/writes/*", "server/changes/{write-effects,cascades}"],
    tests: [
      "data/writes/{writes,write-boundaries,write-effects}",
      "data/client/{writes,extensions}",
    ],
  },
  queries: {
    files: [
      "data/reads/*",
      "data/prisma/conditions/!(where)",
      "core/analysis/visibility",
      "core/catalog/relations",
    ],
    tests: ["data/reads/{query-check,fields}", "data/client/reads"],
  },
  quarantine: {
    files: ["core/rules/{quarantine,foreign-layouts}"],
    tests: ["core/rules/quarantine"],
  },
};

const LIBRARY = "packages/grantline";
/** What is left takes out, forces or turns round each test and block. These mostly change messages, or crash. */
const SKIPPED = [
  "StringLiteral",
  "Regex",
  "ObjectLiteral",
  "ArrayDeclaration",
  "ArrowFunction",
  "OptionalChaining",
  "LogicalOperator",
];
const DETECTED = ["Killed", "Timeout"];

interface Report {
  files: Record<
    string,
    {
      source: string;
      mutants: { status: string; location: Record<"start" | "end", { line: number }> }[];
    }
  >;
}

/** The lines on which a mutant survived an earlier run, wherever they have moved since. */
async function linesOfSurvivors(reportFile: string): Promise<string[]> {
  const report = JSON.parse(await readFile(reportFile, "utf8")) as Report;
  const ranges = new Set<string>();
  for (const [file, { source, mutants }] of Object.entries(report.files)) {
    const [earlier, lines] = [source.split("\n"), (await readFile(file, "utf8")).split("\n")];
    for (const {
      status,
      location: { start, end },
    } of mutants) {
      if (status === "Ignored" || DETECTED.includes(status)) continue;
      lines.forEach((text, at) => {
        if (text === earlier[start.line - 1])
          ranges.add(`${file}:${at + 1}-${at + 1 + end.line - start.line}`);
      });
    }
  }
  return [...ranges];
}

export async function main(args: string[]): Promise<void> {
  const command = new Command("npm run mutate --")
    .argument("[parts...]", `some of: ${Object.keys(PARTS).join(", ")} (default: all)`)
    .option("--survivors", "try only the lines on which a mutant survived the last run")
    .parse(args, { from: "user" });
  const names = command.args.length > 0 ? command.args : Object.keys(PARTS);
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) command.error(`There is no part "${unknown}".`);

  // The tests import the build, so that is what is mutated. The next command builds it afresh.
  await rm("packages/console/dist/.stamp", { force: true });
  const scores: string[] = [];
  for (const name of names) {
    const { files, tests } = PARTS[name]!;
    const reportFile = `.cache/mutation/${name}.json`;
    const mutants = await new Stryker({
      testRunner: "vitest",
      plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
      vitest: { configFile: "scripts/vitest.mutation.config.ts", related: false },
      inPlace: true,
      ignorePatterns: ["**", `!${LIBRARY}/dist/**`, `!${LIBRARY}/test/{core,data,server}/**`],
      disableTypeChecks: false,
      mutate: command.opts().survivors
        ? await linesOfSurvivors(reportFile)
        : files.map((file) => `${LIBRARY}/dist/${file}.js`),
      testFiles: tests.map((test) => `${LIBRARY}/test/${test}.test.ts`),
      mutator: { excludedMutations: SKIPPED },
      ignoreStatic: true,
      timeoutMS: 30_000,
      tempDirName: ".cache/stryker",
      reporters: ["progress-append-only", "json"],
      jsonReporter: { fileName: reportFile },
    }).runMutationTest();

    const tried = mutants.filter(({ status }) => status !== "Ignored");
    const survivors = tried.filter(({ status }) => !DETECTED.includes(status));
    for (const { fileName, location, replacement } of survivors)
      console.log(`${fileName}:${location.start.line} survived as: ${replacement}`);
    scores.push(`${name}: ${tried.length - survivors.length} of ${tried.length} mutants killed`);
  }
  console.log(`\n${scores.join("\n")}`);
}
