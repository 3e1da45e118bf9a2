import { existsSync, readdirSync } from "node:fs";
import type { Command } from "commander";
import { findPrisma } from "../init/prisma-config.ts";
import { applyMigrations, namespaceOf } from "./migrations.ts";
import { print, warn } from "./output.ts";

export function addMigrate(program: Command): void {
  program
    .command("migrate")
    .description("apply Grantline's migration alone, and record it as Prisma would")
    .option("--url <url>", "a direct connection (default: Prisma's, or DATABASE_URL)")
    .option("--schema <path>", "the Prisma schema (default: where Prisma looks)")
    .action(async (flags: { url?: string; schema?: string }) => {
      const { OWN_MIGRATION } = await import("../init/database-steps.ts");
      const { readPrismaSchema } = await import("../init/prisma-schema.ts");
      const places = await findPrisma(process.cwd(), flags.schema);
      const folder = readPrismaSchema(places).migrations;
      const only = (name: string): boolean => OWN_MIGRATION.test(name);
      if (!existsSync(folder) || !readdirSync(folder).some(only))
        throw new Error(`${folder} has no migration of Grantline's. Run: grantline init`);

      const url = flags.url ?? places.url;
      if (!url) throw new Error("Set DATABASE_URL, or pass --url.");
      if (!/^postgres(ql)?:\/\//.test(url))
        throw new Error(
          "Grantline supports only PostgreSQL, at a postgresql:// URL. Pass one with --url.",
        );
      const applied = await applyMigrations({ url, folder, only }).catch(
        (cause: NodeJS.ErrnoException) => {
          throw new Error(`The database cannot be migrated: ${cause.message || cause.code}`, {
            cause,
          });
        },
      );
      print(applied.length > 0 ? `Applied ${applied.join(", ")}.` : "The database is up to date.");

      const namespace = namespaceOf(url) ?? "public";
      if (namespace !== "public" && !url.includes("search_path"))
        warn(
          `The tables are in the schema ${namespace}. For Grantline to find them, add &options=-csearch_path%3D${namespace} to your app's URL.`,
        );
    });
}
