import type { Command } from "commander";
import { AdminRequest } from "../../admin/admin-request.ts";
import { reportFindings } from "../../admin/health.ts";
import { findingsOf } from "../../core/analysis/findings.ts";
import { assertSoundInheritance } from "../../core/analysis/safeguards/inheritance.ts";
import { ANY } from "../../core/catalog/keys.ts";
import { counted, EXIT, print, printJson } from "../output.ts";
import type { WithSession } from "../session.ts";
import { entryLine } from "../show-draft.ts";

export function addLint(program: Command, withSession: WithSession): void {
  program
    .command("lint")
    .description(
      "list unreadable rows, rules that never matter and roles with no members; exit 1 for any but the last",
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
        const findings = await reportFindings(
          admin,
          await findingsOf(policy, () => true, admin.now),
        );
        // A policy that is kept as code often leaves its members to the database.
        const faults = findings.filter(({ kind }) => kind !== "no-members").length;
        if (faults > 0) process.exitCode = EXIT.finding;
        if (json) return printJson(findings);
        for (const { kind, entry, role, text } of findings) {
          print(
            `${kind}: ${entry ? `${entryLine(admin, entry)}${file ? "" : ` (row ${entry.id})`}` : role}`,
            `  ${text}`,
          );
        }
        print(
          `${counted(faults, "fault")}, ${counted(findings.length - faults, "role")} with no members.`,
        );
      }),
    );
}
