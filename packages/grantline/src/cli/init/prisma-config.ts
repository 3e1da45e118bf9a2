import { existsSync } from "node:fs";
import path from "node:path";
import { importFromApp } from "./app-modules.ts";

/** Where an app keeps what Prisma needs. */
export interface PrismaPlaces {
  /** A file, or a folder of files. */
  schema: string;
  /** Absent if it is in the default place, beside the datasource. */
  migrations: string | undefined;
  url: string | undefined;
}

interface Config {
  schema?: string;
  migrations?: { path?: string };
  datasource?: { url?: string };
}

const CONFIGS = ["prisma.config", ".config/prisma"].flatMap((name) =>
  ["ts", "mts", "js", "mjs"].map((extension) => `${name}.${extension}`),
);

/** Looks where Prisma's own CLI does. */
export async function findPrisma(root: string, schemaFlag?: string): Promise<PrismaPlaces> {
  const exists = (name: string): boolean => existsSync(path.resolve(root, name));
  const file = CONFIGS.find(exists);
  const config = file ? (await importFromApp<{ default: Config }>(root, file)).default : {};
  const fromConfig = (name: string | undefined): string | undefined =>
    name && path.resolve(root, path.dirname(file!), name);

  const schema =
    schemaFlag ??
    fromConfig(config.schema) ??
    ["prisma/schema.prisma", "schema.prisma", "prisma/schema"].find(exists);
  if (!schema || !exists(schema)) {
    throw new Error(
      `There is no Prisma schema${schema ? ` at ${schema}` : ""}. Name it with --schema.`,
    );
  }
  return {
    schema: path.resolve(root, schema),
    migrations: fromConfig(config.migrations?.path),
    url: config.datasource?.url ?? process.env.DATABASE_URL,
  };
}
