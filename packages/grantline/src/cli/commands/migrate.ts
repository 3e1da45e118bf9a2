import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { searchPathParameter } from "../../server/store/search-path.ts";
import { findPrisma } from "../init/prisma-config.ts";
import { carryOut, writes } from "../init/steps.ts";
import { isPostgresUrl, namespaceOf } from "../migrations/migration-session.ts";
import { applyMigrations } from "../migrations/migrations.ts";
import { reinstallIfDamaged } from "../migrations/reinstall.ts";
import { print, warn } from "../output.ts";

export function addMigrate(program: Command): void {
  program
    .command("migrate")
    .description("apply Grantline's migrations alone, and record them as Prisma would")
    .option("--url <url>", "the database (default: Prisma's, or DATABASE_URL)")
    .option("--schema <path>", "the Prisma schema (default: where Prisma looks)")
    .option("--wait <seconds>", "how long to wait for a lock (default: 20)")
    .action(async (flags: { url?: string; schema?: string; wait?: string }) => {
      const { FIRST_MIGRATION, OWN_MIGRATION, secondMigration } =
        await import("../init/database-steps.ts");
      const { readPrismaSchema } = await import("../init/prisma-schema.ts");
      const schema = readPrismaSchema(await findPrisma(process.cwd(), flags.schema));
      const folder = schema.migrations;
      const only = (name: string): boolean => OWN_MIGRATION.test(name);
      const first =
        existsSync(folder) && readdirSync(folder).find((it) => FIRST_MIGRATION.test(it));
      if (!first) throw new Error(`${folder} has no migration of Grantline's. Run: grantline init`);

      const url = flags.url ?? schema.url;
      if (!url) throw new Error("Set DATABASE_URL, or pass --url.");
      if (!isPostgresUrl(url))
        throw new Error(
          "Grantline supports only PostgreSQL, at a postgresql:// URL. Pass one with --url.",
        );

      const second = secondMigration(folder, first);
      if (writes(second)) {
        try {
          carryOut([second]);
        } catch (cause) {
          const advice = "Run grantline migrate where it can be, and commit the file.";
          throw new Error(`${second.file} cannot be written. ${advice}`, { cause });
        }
        print(`Wrote ${path.relative(process.cwd(), second.file)}. Commit it.`);
      }

      const lockWaitMs = flags.wait === undefined ? undefined : Number(flags.wait) * 1_000;
      const options = { url, folder, only, lockWaitMs, onWait: warn };
      try {
        const applied = await applyMigrations(options);
        if (applied.length > 0) print(`Applied ${applied.join(", ")}.`);
        if (await reinstallIfDamaged(options)) print("Installed Grantline's triggers again.");
        else if (applied.length === 0) print("The database is up to date.");
      } catch (cause) {
        const { message, code } = cause as NodeJS.ErrnoException;
        throw new Error(`The database cannot be migrated: ${message || code}`, { cause });
      }

      const namespace = namespaceOf(url) ?? "public";
      if (namespace !== "public" && !url.includes("search_path"))
        warn(
          `The tables are in the schema ${namespace}. For Grantline to find them, add &${searchPathParameter(namespace)} to your app's URL.`,
        );
    });
}
