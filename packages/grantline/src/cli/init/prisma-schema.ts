import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import prisma from "@prisma/prisma-schema-wasm";
import type { PrismaPlaces } from "./prisma-config.ts";

export interface PrismaField {
  name: string;
  kind: "scalar" | "enum" | "object";
  type: string;
  nativeType: [name: string, parameters: string[]] | null;
  isId: boolean;
  isList: boolean;
  isRequired: boolean;
  dbName?: string;
  relationFromFields?: string[];
  relationToFields?: string[];
}

export interface PrismaModel {
  name: string;
  dbName: string | null;
  fields: PrismaField[];
}

export type SchemaFile = [path: string, text: string];

/** An app's schema, as Prisma's own parser reads it. */
export interface PrismaSchema {
  files: SchemaFile[];
  isFolder: boolean;
  models: PrismaModel[];
  enums: { name: string; values: { name: string }[] }[];
  /** The PostgreSQL schemas that the datasource lists, if any. */
  namespaces: string[];
  migrations: string;
  /** The module that exports `PrismaClient`: an absolute path, or a package. */
  client: string;
}

interface Config {
  datasources: { activeProvider: string; schemas: string[]; sourceFilePath: string }[];
  generators: { provider: Setting; output: Setting | null; sourceFilePath: string }[];
}

type Setting = { value: string | null };

/** Throws if the schema is not valid, or is for a database that Grantline does not support. */
export function readPrismaSchema({ schema, migrations }: PrismaPlaces): PrismaSchema {
  const isFolder = statSync(schema).isDirectory();
  const paths = isFolder
    ? readdirSync(schema, { recursive: true, encoding: "utf8" })
        .filter((name) => name.endsWith(".prisma"))
        .map((name) => path.join(schema, name))
        .sort()
    : [schema];
  const files = paths.map((file): SchemaFile => [file, readFileSync(file, "utf8")]);
  const { config } = JSON.parse(prisma.get_config(JSON.stringify({ prismaSchema: files }))) as {
    config: Config;
  };

  const [source] = config.datasources;
  if (source && source.activeProvider !== "postgresql") {
    throw new Error(
      `This app's database is ${source.activeProvider}. Grantline supports only PostgreSQL, 13 or later: it relies on its triggers and locks.`,
    );
  }
  const { models, enums } = modelsIn(files);
  if (!source) throw new Error(`${schema} has no datasource.`);
  return {
    files,
    isFolder,
    models,
    enums,
    namespaces: source.schemas,
    migrations: migrations ?? path.join(path.dirname(source.sourceFilePath), "migrations"),
    client: clientModule(config),
  };
}

/** Throws Prisma's own words if the files are not valid. */
export function modelsIn(files: SchemaFile[]): Pick<PrismaSchema, "models" | "enums"> {
  try {
    const answer = prisma.get_dmmf(JSON.stringify({ prismaSchema: files, noColor: true }));
    return (JSON.parse(answer) as { datamodel: PrismaSchema }).datamodel;
  } catch (cause) {
    const { message } = cause as Error;
    const words = message.startsWith("{") ? (JSON.parse(message) as Error).message : message;
    throw new Error(`Grantline needs a schema that is valid in Prisma 7.\n${words}`, { cause });
  }
}

function clientModule({ generators }: Config): string {
  const generator = generators.find(({ provider }) => provider.value?.startsWith("prisma-client"));
  const output = generator?.output?.value;
  if (!output) return "@prisma/client";
  return path.resolve(path.dirname(generator.sourceFilePath), output, "client");
}
