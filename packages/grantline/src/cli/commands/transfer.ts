import type { Command } from "commander";
import type { Desk } from "../../admin/admin-request.ts";
import { scopeOfReach } from "../../admin/review/staging.ts";
import { exportPolicy, mergeRows, readPolicyFile } from "../../admin/transfer/transfer.ts";
import type { RowContent } from "../../core/rules/types.ts";
import { editPolicy } from "../../server/changes/edit-policy.ts";
import { assertNamesExist } from "../../server/changes/known-names.ts";
import type { Queryable } from "../../data/sql/database.ts";
import { assertSafe, type Committed } from "../../server/changes/commit.ts";
import { Draft } from "../../server/drafts/draft.ts";
import { counted, EXIT, print, readInput, warn, writeOutput } from "../output.ts";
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
        const desk = await session.deskFor(tenant);
        await writeOutput(exportPolicy(desk.view.policy, desk.tenant), output);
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
        const desk = await session.deskFor(tenant);
        const rows = await rowsIn(desk, file);
        const edit: Edit = async (draft, db) => {
          await mergeRows(draft, rows, desk.tenant, replace);
          if (!allowUnknown) await assertNamesExist(desk.runtime, draft, db);
        };
        await (dryRun ? rehearse(desk, edit) : perform(desk, edit, note));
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
        const desk = await session.deskFor(tenant);
        const draft = new Draft(desk.view);
        await mergeRows(draft, await rowsIn(desk, file), desk.tenant, true);
        await showDraft(desk, draft, json);
        if (draft.added.length + draft.removed.length > 0) process.exitCode = EXIT.finding;
      }),
    );
}

async function rowsIn({ runtime, view, tenant }: Desk, file: string): Promise<RowContent[]> {
  return readPolicyFile(runtime, view.policy, { bytes: await readInput(file), tenant, warn });
}

/** Shows an edit, and throws what committing it would. */
export async function rehearse(desk: Desk, edit: Edit): Promise<void> {
  const { runtime, now } = desk;
  const draft = new Draft(desk.view);
  await edit(draft, runtime.store.db);
  await showDraft(desk, draft, false);
  await assertSafe(draft, { findUsers: runtime.usersIn(runtime.store.db), now });
}

export async function perform(
  { runtime, tenant }: Desk,
  edit: Edit,
  note: string | undefined,
): Promise<void> {
  const committed = await editPolicy(runtime, scopeOfReach(tenant), async (draft, tx) => {
    await edit(draft, tx);
    return { author: "cli", note };
  });
  print(outcomeOf(committed));
}

function outcomeOf({ revision, added, removed }: Committed): string {
  if (added + removed === 0) return "The policy says all this already.";
  return `Revision ${revision}: ${counted(added, "row")} added, ${counted(removed, "row")} removed.`;
}
