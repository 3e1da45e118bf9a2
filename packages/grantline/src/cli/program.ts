import { Command, CommanderError } from "commander";
import { GrantlineError } from "../core/errors.ts";
import { addCheck } from "./commands/check.ts";
import { addExplain } from "./commands/explain.ts";
import { addInit } from "./commands/init.ts";
import { addLint } from "./commands/lint.ts";
import { addRename } from "./commands/rename.ts";
import { addRoleTriggers } from "./commands/role-triggers.ts";
import { addRows } from "./commands/rows.ts";
import { addTest } from "./commands/test.ts";
import { addTransfer } from "./commands/transfer.ts";
import { addTypegen } from "./commands/typegen.ts";
import { EXIT, warn } from "./output.ts";
import { sessionsOn, type Connect } from "./session.ts";

/** The `grantline` command, as a commander program to which an app can add its own commands. */
export function createCli(connect: Connect): Command {
  const program = new Command("grantline").showHelpAfterError().exitOverride();
  const withSession = sessionsOn(connect);
  for (const add of [
    addInit,
    addTransfer,
    addExplain,
    addLint,
    addTest,
    addRename,
    addRows,
    addRoleTriggers,
    addCheck,
    addTypegen,
  ])
    add(program, withSession);
  return program;
}

/** Sets the exit code: 0 for success, 1 for a finding, 2 for bad input or any other error. */
export async function runCli(program: Command, args: readonly string[]): Promise<void> {
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    const isReported = error instanceof CommanderError;
    if (!isReported) warn(wordsOf(error));
    process.exitCode = isReported && error.exitCode === 0 ? 0 : EXIT.error;
  }
}

/** An outage's own message is for the app's users. Whoever runs a command needs its cause. */
function wordsOf(error: unknown): string {
  const isOutage = error instanceof GrantlineError && error.code === "SERVICE_UNAVAILABLE";
  const shown = (isOutage && error.cause) || error;
  return shown instanceof Error ? shown.message.trim() : String(error);
}
