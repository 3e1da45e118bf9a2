import path from "node:path";
import { createInterface } from "node:readline/promises";
import type { Command } from "commander";
import type { InitOptions, Plan } from "../init/plan.ts";
import { Question } from "../init/question.ts";
import { carryOut, writes, type Step } from "../init/steps.ts";
import { counted, print, printJson } from "../output.ts";

interface Flags extends InitOptions {
  dryRun?: boolean;
  json?: boolean;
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
      "add Grantline to the Next.js and Prisma app in this folder; it overwrites nothing",
    )
    .option("--dry-run", "print what it would write, in full, and write nothing")
    .option("--json", "with --dry-run: print the resources as JSON, from the schema alone")
    .option("-y, --yes", "do not ask; where several things fit, list their flags")
    .option(
      "--schema <path>",
      "the Prisma schema, a file or a folder (default: where Prisma looks)",
    )
    .option("--user-model <name>", "the Prisma model of those who sign in (default: User)")
    .option("--tenant-model <name>", "the model of the tenants, such as Team")
    .option("--tenant-field <name>", "the field that holds each record's tenant")
    .option("--no-tenant-field", "the app has no tenants, though it looks so")
    .option("--members-model <name>", "the model that says who is in a tenant, and in which role")
    .option("--no-members-model", "no table of the app gives roles")
    .option("--models <names...>", "the models for the catalog (default: all that fit)")
    .option("--db <file#export>", "your Prisma client, in a file or a package")
    .option("--session <file#export>", "the module that sets up next-auth or better-auth")
    .option("--layout <folder>", "the folder in app or pages under which the admin page goes")
    .option("--folder <name>", "the folder for the new modules, beside app or pages", "authz")
    .action(async (flags: Flags, command: Command) => {
      const root = process.cwd();
      // Prisma's parser is large, and no other command should wait for it.
      const { planInit, reportOnSchema } = await import("../init/plan.ts");
      if (flags.json && !flags.dryRun) throw new Error("--json goes with --dry-run.");
      if (flags.json) return printJson(await reportOnSchema(root, flags));

      const plan = await withAnswers(command, () => planInit(root, command.opts<Flags>()));
      show(plan, root, !!flags.dryRun);
      const count = plan.steps.filter(writes).length;
      if (count === 0) return print("", "There is nothing to add.");
      if (flags.dryRun || !(flags.yes || (await agrees())))
        return print("", "Nothing was written.");
      carryOut(plan.steps);
      print(
        "",
        `Wrote ${counted(count, "file")}. Next:`,
        ...plan.next.map((it, at) => `  ${at + 1}. ${it}`),
      );
    });
}

function show({ choices, steps, notes }: Plan, root: string, inFull: boolean): void {
  print(...choices.map(([topic, choice]) => `${`${topic}:`.padEnd(12)}${choice}.`), "");
  for (const { kind, file, added } of steps) {
    print(`${VERBS[kind].padEnd(12)}${path.relative(root, file)}`);
    if (inFull && added) print("", added.replace(/^(?=.)/gm, "    "));
  }
  if (notes.length > 0) print("", ...notes);
}

/** In a terminal, puts each question, and takes the answer as if its flags had been given. */
async function withAnswers(command: Command, plan: () => Promise<Plan>): Promise<Plan> {
  try {
    return await plan();
  } catch (error) {
    if (!(error instanceof Question) || !process.stdin.isTTY || command.opts<Flags>().yes)
      throw error;
    const { question, choices } = error;
    print(question, ...choices.map((it, at) => `  ${at + 1}. ${it.flags.join(" ")}  ${it.label}`));
    const choice = choices[Number(await ask(`Which? [1-${choices.length}] `)) - 1];
    if (!choice) throw error;
    command.parseOptions(choice.flags);
    return withAnswers(command, plan);
  }
}

/** A script cannot be asked, and loses nothing by going on. */
async function agrees(): Promise<boolean> {
  return !process.stdin.isTTY || /^(y|yes|)$/i.test(await ask("\nWrite these? [Y/n] "));
}

async function ask(question: string): Promise<string> {
  const terminal = createInterface(process.stdin, process.stdout);
  const answer = await terminal.question(question).catch(() => "no");
  terminal.close();
  return answer.trim();
}
