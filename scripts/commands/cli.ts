import { text } from "node:stream/consumers";
import { createAppGrantline, seedLarge, type Db } from "@app/db/setup";
import type { Env } from "@app/env";
import { Option } from "commander";
import { createCli, runCli } from "grantline/cli";
import { createAdmin, createWorkspace } from "../lib/accounts.ts";
import { openDatabase } from "../lib/database.ts";
import { loadEnvironment } from "../lib/environment.ts";
import { withLifetime } from "../lib/lifetime.ts";
import { randomSecret } from "../lib/local-settings.ts";

const ROOT = process.cwd();

interface AdminFlags {
  name?: string;
  workspace?: string;
  passwordStdin?: boolean;
  sso?: boolean;
}

async function withDatabase(work: (db: Db, env: Env) => Promise<string | void>): Promise<void> {
  const folder = process.cwd();
  process.chdir(ROOT);
  const env = loadEnvironment({ serving: false });
  const finished = await withLifetime(async (lifetime) => {
    const { db } = await openDatabase(env, lifetime, { borrow: true });
    process.chdir(folder);
    const message = await work(db, env);
    if (message) console.log(message);
  });
  if (!finished) process.exitCode = 130;
}

export async function main(args: string[]): Promise<void> {
  // npm runs a script in the project's root, and a file's path is meant from where it was typed.
  process.chdir(process.env.INIT_CWD ?? ROOT);
  const program = createCli((work) =>
    withDatabase((db) => work(createAppGrantline(db))),
  ).description("Works on the database at DATABASE_URL, or else on the embedded one.");

  program
    .command("create-admin")
    .description("create a platform-wide admin, or restore one who is locked out")
    .argument("<email>")
    .option("--name <name>", "the new user's name")
    .option("--workspace <id>", "the new user's home workspace (default: the first, or a new one)")
    .option("--password-stdin", "read the password from stdin (default: make one for a new user)")
    .addOption(
      new Option("--sso", "no password: they sign in through a provider").conflicts(
        "passwordStdin",
      ),
    )
    .action(async (email: string, flags: AdminFlags) => {
      const password = flags.passwordStdin
        ? (await text(process.stdin)).replace(/\r?\n$/, "")
        : undefined;
      const fallbackPassword = flags.sso ? undefined : randomSecret(15);
      await withDatabase(async (db) => {
        const admin = await createAdmin(db, { ...flags, email, password, fallbackPassword });
        const made = admin.isNew && password === undefined && fallbackPassword;
        return `${admin.email} is an admin of every workspace.${made ? `\nPassword: ${made}` : ""}`;
      });
    });

  program
    .command("create-workspace")
    .description("add a workspace")
    .argument("<id>", "its name in URLs: lower-case letters, digits and dashes")
    .argument("<name>")
    .action((id: string, name: string) =>
      withDatabase(
        async (db) => `Created the workspace ${await createWorkspace(db, { id, name })}.`,
      ),
    );

  program
    .command("seed")
    .description("add generated users, roles and rules to the embedded demo")
    .requiredOption("--size <count>", "this many users and rules, and a role for every 100")
    .action(({ size }: { size: string }) =>
      withDatabase((db, env) => {
        if (env.DATABASE_URL)
          throw new Error("Only the embedded demo can be seeded. Unset DATABASE_URL.");
        return seedLarge(db, Number(size));
      }),
    );

  program
    .command("migrate")
    .description("apply pending migrations")
    .action(() => withDatabase(() => Promise.resolve("The database is up to date.")));

  await runCli(program, args);
}
