import type { Command } from "commander";
import { AdminRequest } from "../../admin/admin-request.ts";
import { examine, reportFindings, type ReportedFinding } from "../../admin/health.ts";
import { assertSoundInheritance } from "../../core/analysis/safeguards/inheritance.ts";
import { ANY } from "../../core/catalog/keys.ts";
import { counted, EXIT, print, printJson } from "../output.ts";
import type { WithSession } from "../session.ts";
import { entryLine } from "../show-draft.ts";

/** These are about the database, and no change of the policy's file need mend them. */
const WARNINGS: ReportedFinding["kind"][] = ["missing-index", "unknown-value"];

export function addLint(program: Command, withSession: WithSession): void {
  program
    .command("lint")
    .description(
      "list what the console's Health does; exit 1 if a rule or a membership is at fault",
    )
    .argument("[file]", "Casbin CSV (default: the stored policy)")
    .option("--json", "print JSON")
    .action((file: string | undefined, { json }: { json?: boolean }) =>
      withSession(async (session) => {
        const admin = file
          ? AdminRequest.trusted(session.runtime, await session.viewOfFile(file), ANY)
          : await session.requestIn(undefined);
        const { policy } = admin.view;
        if (file) assertSoundInheritance({ after: policy, added: policy.roles.links });
        const findings = await reportFindings(admin, await examine(admin, policy, "all tenants"));
        // A policy that is kept as code often leaves its members to the database.
        const empty = findings.filter(({ kind }) => kind === "no-members").length;
        const warnings = findings.filter(({ kind }) => WARNINGS.includes(kind)).length;
        const faults = findings.length - empty - warnings;
        if (faults > 0) process.exitCode = EXIT.finding;
        if (json) return printJson(findings);
        for (const { kind, entry, role, model, index, text } of findings) {
          const subject = role ?? (index ? `add ${index} to the model ${model}` : model);
          print(
            `${kind}: ${entry ? `${entryLine(admin, entry)}${file ? "" : ` (row ${entry.id})`}` : subject}`,
            `  ${text}`,
          );
        }
        print(
          `${counted(faults, "fault")}, ${warnings > 0 ? `${counted(warnings, "warning")}, ` : ""}${counted(empty, "role")} with no members.`,
        );
      }),
    );
}
