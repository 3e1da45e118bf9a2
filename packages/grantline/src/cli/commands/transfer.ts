import type { Command } from "commander";
import type { AdminRequest } from "../../admin/admin-request.ts";
import { scopeOfReach } from "../../admin/review/staging.ts";
import { exportPolicy, mergeRows, readPolicyFile } from "../../admin/transfer/transfer.ts";
import type { ReportProgress } from "../../core/utilities/progress.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { RowList } from "../../files/row-list.ts";
import { assertSafe, type Committed } from "../../server/changes/commit.ts";
import { editPolicy } from "../../server/changes/edit-policy.ts";
import { assertNamesExist } from "../../server/changes/known-names.ts";
import { Draft } from "../../server/drafts/draft.ts";
import { tableRolesIn } from "../../server/table-roles/table-roles.ts";
import { counted, EXIT, print, readInput, warn, writeOutput } from "../output.ts";
import { progressLine } from "../progress-line.ts";
import type { WithSession } from "../session.ts";
import { showDraft } from "../show-draft.ts";

interface Flags {
  tenant?: string;
  output?: string;
  replace?: boolean;
  dryRun?: boolean;
  json?: boolean;
  note?: string;
  allowUnknown?: boolean;
}

type Edit = (draft: Draft, db: Queryable) => void | Promise<void>;

const TENANT = [
  "--tenant <name>",
  "only this tenant's own rows (default: the whole table)",
] as const;
const FILE = ["<file>", "Casbin CSV, or - for stdin"] as const;

export function addTransfer(program: Command, withSession: WithSession): void {
  program
    .command("export")
    .description("print the policy as Casbin CSV")
    .option(...TENANT)
    .option("-o, --output <file>", "write it to a file")
    .action(({ tenant, output }: Flags) =>
      withSession(async (session) => {
        const admin = await session.requestIn(tenant);
        await writeOutput(exportPolicy(admin.view.policy, admin.tenant), output);
      }),
    );

  program
    .command("import")
    .description("add a file's rules and memberships, as one revision")
    .argument(...FILE)
    .option(...TENANT)
    .option("--replace", "also remove what the file lacks")
    .option("--dry-run", "show the diff and who gains and loses what, and change nothing")
    .option(
      "--allow-unknown",
      "take users and tenants that do not exist here, and roles that look alike",
    )
    .option("--note <text>", "the revision's note")
    .action((file: string, { tenant, replace = false, dryRun, note, allowUnknown }: Flags) =>
      withSession(async (session) => {
        const admin = await session.requestIn(tenant);
        const { rows, report } = await readRows(admin, file);
        const edit: Edit = async (draft, db) => {
          draft.report = report;
          await mergeRows(draft, rows, admin.tenant, replace);
          if (!allowUnknown) await assertNamesExist(admin.runtime, draft, db);
        };
        const size = replace ? Infinity : rows.length;
        await (dryRun ? previewEdit(admin, edit) : commitEdit(admin, edit, note, size));
      }),
    );

  program
    .command("diff")
    .description("show what would change if the policy were this file; exit 1 if anything")
    .argument(...FILE)
    .option(...TENANT)
    .option("--json", "print JSON")
    .action((file: string, { tenant, json = false }: Flags) =>
      withSession(async (session) => {
        const admin = await session.requestIn(tenant);
        const draft = new Draft(admin.view);
        const { rows, report } = await readRows(admin, file);
        draft.report = report;
        await mergeRows(draft, rows, admin.tenant, true);
        await showDraft(admin, draft, json);
        if (draft.added.length + draft.removed.length > 0) process.exitCode = EXIT.finding;
      }),
    );
}

async function readRows(
  { runtime, view, tenant }: AdminRequest,
  file: string,
): Promise<{ rows: RowList; report: ReportProgress }> {
  const bytes = await readInput(file);
  const report = progressLine(bytes.length);
  const rows = await readPolicyFile(runtime, view.policy, { bytes, tenant, warn, report });
  return { rows, report };
}

/** Shows an edit, and throws what committing it would. */
export async function previewEdit(admin: AdminRequest, edit: Edit): Promise<void> {
  const { runtime, now } = admin;
  const draft = new Draft(admin.view);
  await edit(draft, runtime.store.db);
  await showDraft(admin, draft, false);
  const { db } = runtime.store;
  await assertSafe(draft, {
    findUsers: runtime.usersIn(db),
    findTableRoles: tableRolesIn(runtime, db),
    now,
  });
}

export async function commitEdit(
  { runtime, tenant }: AdminRequest,
  edit: Edit,
  note: string | undefined,
  size?: number,
): Promise<void> {
  const committed = await editPolicy(
    runtime,
    scopeOfReach(tenant),
    async (draft, tx) => {
      await edit(draft, tx);
      return { author: "cli", note };
    },
    { size },
  );
  print(outcomeOf(committed));
}

function outcomeOf({ revision, added, removed }: Committed): string {
  if (added + removed === 0) return "The policy says all this already.";
  return `Revision ${revision}: ${counted(added, "row")} added, ${counted(removed, "row")} removed.`;
}
