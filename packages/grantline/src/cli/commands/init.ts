import path from "node:path";
import { createInterface } from "node:readline/promises";
import type { Command } from "commander";
import type { InitOptions } from "../init/plan.ts";
import { carryOut, writes, type Step } from "../init/steps.ts";
import { counted, print } from "../output.ts";

interface Flags extends InitOptions {
  dryRun?: boolean;
  yes?: boolean;
}

const VERBS: Record<Step["kind"], string> = {
  create: "create",
  extend: "add to",
  keep: "keep yours",
  same: "has already",
};

export function addInit(program: Command): void {
  program
    .command("init")
    .description(
      "add Grantline to the Next.js, tRPC and Prisma app in this folder; it overwrites nothing",
    )
    .option("--dry-run", "print what it would write, in full, and write nothing")
    .option("-y, --yes", "do not ask first")
    .option(
      "--schema <path>",
      "the Prisma schema, a file or a folder (default: where Prisma looks)",
    )
    .option("--db <file#export>", "your Prisma client (default: the one that it finds)")
    .option("--user-model <name>", "the Prisma model of those who sign in (default: User)")
    .option("--tenant-field <name>", "the field that holds each record's tenant")
    .option("--no-tenant-field", "the app has no tenants, though a field looks like one")
    .option("--models <names...>", "the models for the catalog (default: all that fit)")
    .option("--folder <name>", "the folder for the new modules, beside app", "authz")
    .action(async (flags: Flags) => {
      const root = process.cwd();
      // Prisma's parser is large, and no other command should wait for it.
      const { planInit } = await import("../init/plan.ts");
      const { steps, notes, next } = await planInit(root, flags);
      for (const { kind, file, added } of steps) {
        print(`${VERBS[kind].padEnd(12)}${path.relative(root, file)}`);
        if (flags.dryRun && added) print("", added.replace(/^(?=.)/gm, "    "));
      }
      if (notes.length > 0) print("", ...notes);

      const count = steps.filter(writes).length;
      if (count === 0) return print("", "There is nothing to add.");
      if (flags.dryRun || !(flags.yes || (await agrees())))
        return print("", "Nothing was written.");
      carryOut(steps);
      print(
        "",
        `Wrote ${counted(count, "file")}. Next:`,
        ...next.map((it, at) => `  ${at + 1}. ${it}`),
      );
    });
}

/** A script cannot be asked, and loses nothing by going on. */
async function agrees(): Promise<boolean> {
  if (!process.stdin.isTTY) return true;
  const terminal = createInterface(process.stdin, process.stdout);
  const answer = await terminal.question("\nWrite these? [Y/n] ").catch(() => "no");
  terminal.close();
  return /^(y|yes|)$/i.test(answer.trim());
}
