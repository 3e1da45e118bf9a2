import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { DMMF } from "@prisma/generator-helper";
import prisma from "@prisma/prisma-schema-wasm";
import type { Model } from "../../core/catalog/data-model.ts";
import { readModels } from "../generator/read-models.ts";
import type { PrismaPlaces } from "./prisma-config.ts";

/** A model, with what only `init` reads of it. */
export interface AppModel extends Model {
  defaults: Readonly<Record<string, unknown>>;
  /** The comments on each field, of either kind. */
  remarks: Readonly<Record<string, string>>;
  /** With `@@ignore`, Prisma tells only its name. */
  isIgnored?: boolean;
}

export type SchemaFile = [path: string, text: string];

/** An app's schema, as Prisma's own parser reads it. */
export interface PrismaSchema {
  files: SchemaFile[];
  isFolder: boolean;
  models: readonly DMMF.Model[];
  appModels: AppModel[];
  /** The PostgreSQL schemas that the datasource lists, if any. */
  namespaces: string[];
  migrations: string;
  /** The module that exports `PrismaClient`: an absolute path, or a package. */
  client: string;
  /** The folder that Grantline's generator writes to, if the schema has it. */
  generated: string | undefined;
  /** The file with the datasource. */
  main: string;
  /** For migrations. A schema of Prisma 6 names it itself. */
  url: string | undefined;
}

interface Config {
  datasources: { activeProvider: string; schemas: string[]; sourceFilePath: string }[];
  generators: { provider: Setting; output: Setting | null; sourceFilePath: string }[];
}

type Setting = { value: string | null };

/** Throws if the schema is not valid, or is for a database that Grantline does not support. */
export function readPrismaSchema({ schema, migrations, url }: PrismaPlaces): PrismaSchema {
  const { files, isFolder } = filesOf(schema);
  const { config } = JSON.parse(
    prisma.get_config(JSON.stringify({ prismaSchema: forParser(files) })),
  ) as {
    config: Config;
  };

  const [source] = config.datasources;
  if (source && source.activeProvider !== "postgresql") {
    throw new Error(
      `This app's database is ${source.activeProvider}. Grantline supports only PostgreSQL, 13 or later: it relies on its triggers and locks. On any database, compilePolicy and the Fastify plugin decide by a Casbin model and policy that you load yourself.`,
    );
  }
  const datamodel = datamodelOf(files);
  if (!source) throw new Error(`${schema} has no datasource.`);
  return {
    files,
    isFolder,
    models: datamodel.models,
    appModels: appModelsOf(datamodel, files),
    namespaces: source.schemas,
    migrations: migrations ?? path.join(path.dirname(source.sourceFilePath), "migrations"),
    client: clientModule(config),
    generated: generatedFolder(config),
    main: source.sourceFilePath,
    url: url ?? urlIn(files) ?? process.env.DATABASE_URL,
  };
}

function filesOf(schema: string): Pick<PrismaSchema, "files" | "isFolder"> {
  const read = (file: string): SchemaFile => [file, readFileSync(file, "utf8")];
  const within = (folder: string): SchemaFile[] =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".prisma"))
      .map((name) => path.join(folder, name))
      .sort()
      .map(read);
  if (statSync(schema).isDirectory()) return { files: within(schema), isFolder: true };
  const files = [read(schema)];
  // The main file of a schema in several files is often named for the whole.
  const isInPackageRoot = existsSync(path.join(path.dirname(schema), "package.json"));
  if (isInPackageRoot || hasModels(files)) return { files, isFolder: false };
  const all = within(path.dirname(schema));
  return hasModels(all) ? { files: all, isFolder: true } : { files, isFolder: false };
}

function hasModels(files: SchemaFile[]): boolean {
  try {
    return datamodelOf(files).models.length > 0;
  } catch {
    return false;
  }
}

const BLOCK = /^[ \t]*(model|view)[ \t]+(\w+)[ \t]*\{([^]*?)^[ \t]*\}/gm;

function appModelsOf(datamodel: DMMF.Datamodel, files: SchemaFile[]): AppModel[] {
  const blocks = files.flatMap(([, text]) => [...text.matchAll(BLOCK)]);
  const bodies = new Map(blocks.map(([, , name, body]) => [name!, body!]));
  const described = readModels(datamodel).map((model, at) => ({
    ...model,
    defaults: Object.fromEntries(datamodel.models[at]!.fields.map((it) => [it.name, it.default])),
    remarks: remarksIn(bodies.get(model.name) ?? ""),
  }));
  const empty = { key: [], compoundKeys: {}, fields: {}, relations: {}, defaults: {}, remarks: {} };
  const ignored = [...bodies]
    .filter(
      ([name, body]) => /^\s*@@ignore/m.test(body) && !described.some((it) => it.name === name),
    )
    .map(([name]) => ({ ...empty, name, table: name, namespace: null, isIgnored: true }));
  return [...described, ...ignored];
}

/** A field's comments are those just above it and at the end of its line. Prisma keeps only `///`. */
function remarksIn(body: string): Record<string, string> {
  const fields = body.matchAll(/^((?:[ \t]*\/\/.*\r?\n)*)[ \t]*(\w+)[ \t](.*)/gm);
  return Object.fromEntries(
    [...fields].map(([, above, name, rest]) => {
      const [, beside = ""] = /\/\/(.*)/.exec(rest!.replace(/"(\\.|[^"\\])*"/g, "")) ?? [];
      return [name!, above! + beside];
    }),
  );
}

/** Throws Prisma's own words if the files are not valid. */
export function datamodelOf(files: SchemaFile[]): DMMF.Datamodel {
  try {
    const answer = prisma.get_dmmf(
      JSON.stringify({ prismaSchema: forParser(files), noColor: true }),
    );
    return (JSON.parse(answer) as DMMF.Document).datamodel;
  } catch (cause) {
    const { message } = cause as Error;
    const words = message.startsWith("{") ? (JSON.parse(message) as Error).message : message;
    throw new Error(`The Prisma schema is not valid.\n${words}`, { cause });
  }
}

const DATASOURCE = /^\s*datasource\s+\w+\s*\{[^]*?^\s*\}/m;

/** Without what Prisma 6 has and the newer parser refuses. Every line keeps its number. */
function forParser(files: SchemaFile[]): SchemaFile[] {
  const known = JSON.parse(prisma.preview_features()) as string[];
  const withKnown = (list: string): string =>
    list.replace(/"(\w+)"\s*?,?/g, (whole, name: string) => (known.includes(name) ? whole : ""));
  return files.map(([file, text]) => [
    file,
    text
      .replace(/^\uFEFF/, "")
      // Until Prisma 6.13, a view could have a primary key and indexes.
      .replace(BLOCK, (block, kind: string) =>
        kind === "view"
          ? block
              .replace(/(@@?)id\b/g, "$1unique")
              .replace(/@unique\b(.*)@unique\b(\(\))?/g, "@unique$1")
              .replace(/^[ \t]*@@index.*/gm, "")
          : block,
      )
      .replace(DATASOURCE, (block) =>
        block.replace(
          /^[ \t]*(url|directUrl|shadowDatabaseUrl|referentialIntegrity)[ \t]*=.*/gm,
          "",
        ),
      )
      .replace(/^[ \t]*previewFeatures\s*=\s*\[[^\]]*\]/gm, (list) =>
        withKnown(list).replace(/,(\s*\])/, "$1"),
      ),
  ]);
}

function urlIn(files: SchemaFile[]): string | undefined {
  const block = files.map(([, text]) => DATASOURCE.exec(text)?.[0] ?? "").join("");
  const variables = ["directUrl", "url"].flatMap(
    (name) => new RegExp(`^\\s*${name}\\s*=\\s*env\\("(\\w+)"\\)`, "m").exec(block)?.[1] ?? [],
  );
  return variables.map((name) => process.env[name]).find(Boolean);
}

function generatedFolder({ generators }: Config): string | undefined {
  const own = generators.find(({ provider }) => provider.value === "grantline");
  return own && path.resolve(path.dirname(own.sourceFilePath), own.output?.value ?? "grantline");
}

function clientModule({ generators }: Config): string {
  const generator = generators.find(({ provider }) => provider.value?.startsWith("prisma-client"));
  const output = generator?.output?.value;
  if (!output) return "@prisma/client";
  return path.resolve(path.dirname(generator.sourceFilePath), output, "client");
}
