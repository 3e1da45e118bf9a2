import { rm } from "node:fs/promises";
import { Stryker } from "@stryker-mutator/core";
import { Command } from "commander";

/** The code that guards access, in parts, each with the test files that must catch a fault in it. */
const PARTS: Record<string, { files: string[]; tests: string[] }> = {
  safeguards: {
    files: [
      "analysis/{escalation,gains,delta,lock-out,inheritance}",
      "server/new-roles",
      "store/commit",
    ],
    tests: ["safeguards", "safeguard-edges"],
  },
  sharing: { files: ["server/sharing", "policy/shares"], tests: ["sharing"] },
  writes: {
    files: ["server/{writes,write-effects,references,cascades}"],
    tests: ["writes", "write-boundaries"],
  },
  queries: {
    files: [
      "prisma/{checked-query,checked-filters,mask}",
      "analysis/visibility",
      "catalog/relations",
    ],
    tests: ["query-check", "fields"],
  },
  quarantine: { files: ["policy/{quarantine,foreign-layouts}"], tests: ["quarantine"] },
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

export async function main(args: string[]): Promise<void> {
  const command = new Command("npm run mutate --")
    .argument("[parts...]", `some of: ${Object.keys(PARTS).join(", ")} (default: all)`)
    .parse(args, { from: "user" });
  const names = command.args.length > 0 ? command.args : Object.keys(PARTS);
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) command.error(`There is no part "${unknown}".`);

  // The tests import the build, so that is what is mutated. The next command builds it afresh.
  await rm("packages/console/dist/.stamp", { force: true });
  const scores: string[] = [];
  for (const name of names) {
    const { files, tests } = PARTS[name]!;
    const mutants = await new Stryker({
      testRunner: "vitest",
      plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
      vitest: { configFile: "scripts/vitest.mutation.config.ts", related: false },
      inPlace: true,
      ignorePatterns: ["**", `!${LIBRARY}/dist/**`, `!${LIBRARY}/test/*`],
      disableTypeChecks: false,
      mutate: files.map((file) => `${LIBRARY}/dist/${file}.js`),
      testFiles: tests.map((test) => `${LIBRARY}/test/${test}.test.ts`),
      mutator: { excludedMutations: SKIPPED },
      ignoreStatic: true,
      timeoutMS: 30_000,
      tempDirName: ".cache/stryker",
      reporters: ["progress-append-only", "json"],
      jsonReporter: { fileName: `.cache/mutation/${name}.json` },
    }).runMutationTest();

    const tried = mutants.filter(({ status }) => status !== "Ignored");
    const survivors = tried.filter(({ status }) => !DETECTED.includes(status));
    for (const { fileName, location, replacement } of survivors)
      console.log(`${fileName}:${location.start.line + 1} survived as: ${replacement}`);
    scores.push(`${name}: ${tried.length - survivors.length} of ${tried.length} mutants killed`);
  }
  console.log(`\n${scores.join("\n")}`);
}
