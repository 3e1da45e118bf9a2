import { existsSync } from "node:fs";
import type { Command } from "commander";
import type { CheckReport } from "../doctor/examine.ts";
import { isPostgresUrl } from "../migrations/migration-session.ts";
import { counted, EXIT, print, printJson } from "../output.ts";

export function addDoctor(program: Command): void {
  program
    .command("doctor")
    .description("check this app's set-up, and say how to mend it; exit 1 on a fault")
    .option("--json", "print JSON")
    .option("--url <url>", "the database of the migrations (default: Prisma's, or DATABASE_URL)")
    .option("--schema <path>", "the Prisma schema (default: where Prisma looks)")
    .action(async (flags: { json?: boolean; url?: string; schema?: string }) => {
      if (!existsSync("package.json"))
        throw new Error("There is no package.json here. Run this in your app.");
      if (flags.schema !== undefined && !existsSync(flags.schema))
        throw new Error(`There is no Prisma schema at ${flags.schema}.`);
      if (flags.url !== undefined && !isPostgresUrl(flags.url))
        throw new Error("--url takes a postgresql:// URL.");
      // Prisma's parser is large, and no other command should wait for it.
      const { examineApp } = await import("../doctor/examine.ts");
      const checks = await examineApp(flags);
      const ok = checks.every(({ status }) => status !== "fault");
      if (!ok) process.exitCode = EXIT.finding;
      if (flags.json) printJson({ ok, checks });
      else show(checks);
    });
}

function show(checks: readonly CheckReport[]): void {
  const indented = (text: string): string => text.replace(/^(?=.)/gm, " ".repeat(9));
  for (const { name, status, summary, skipped, findings } of checks) {
    print(`${status.padEnd(9)}${name}${summary ? `: ${summary}` : ""}`);
    for (const { level, text, mend } of findings)
      print(indented(level === status ? text : `(${level}) ${text}`), indented(`  → ${mend}`));
    if (skipped) print(indented(`Not checked: ${skipped}.`));
  }
  const count = (wanted: string): string =>
    counted(
      checks.flatMap((it) => it.findings).filter(({ level }) => level === wanted).length,
      wanted,
    );
  print("", `${count("fault")}, ${count("warning")}.`);
}
