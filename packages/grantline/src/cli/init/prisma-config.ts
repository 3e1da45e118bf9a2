import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { importFromApp } from "./app-modules.ts";
import { Question } from "./question.ts";

/** Where an app keeps what Prisma needs. */
export interface PrismaPlaces {
  /** A file, or a folder of files. */
  schema: string;
  /** How it was found. */
  why: string;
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
const USUAL_PLACES = ["prisma/schema.prisma", "schema.prisma", "prisma/schema"];

/** Looks where Prisma's own CLI does, and then in the workspace's other packages. */
export async function findPrisma(
  root: string,
  schemaFlag?: string,
  needs: "schema alone" | "all" = "all",
): Promise<PrismaPlaces> {
  if (schemaFlag === undefined) return (await placesIn(root)) ?? inWorkspace(root);
  const schema = path.resolve(root, schemaFlag);
  if (!existsSync(schema)) throw missing(schemaFlag);
  // A config runs code, and may need packages and settings that a mere reader of the schema lacks.
  const home = needs === "all" ? [...foldersAbove(schema), root].find(configIn) : undefined;
  const { migrations, url } = home
    ? await readConfig(home)
    : { migrations: undefined, url: undefined };
  return { schema, why: "--schema names it", migrations, url };
}

/** The folder of the package that a file is in. */
export function packageOf(file: string): string | undefined {
  return foldersAbove(file).find((it) => existsSync(path.join(it, "package.json")));
}

function missing(name?: string): Error {
  return new Error(`There is no Prisma schema${name ? ` at ${name}` : ""}. Name it with --schema.`);
}

export function foldersAbove(file: string): string[] {
  const parent = path.dirname(file);
  return parent === file ? [] : [parent, ...foldersAbove(parent)];
}

function configIn(folder: string): string | undefined {
  return CONFIGS.find((name) => existsSync(path.join(folder, name)));
}

function manifestIn(folder: string): { prisma?: { schema?: string }; workspaces?: unknown } {
  const file = path.join(folder, "package.json");
  return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as object) : {};
}

async function readConfig(
  folder: string,
): Promise<Record<"schema" | "migrations" | "url", string | undefined>> {
  const file = configIn(folder);
  const config = file ? (await importFromApp<{ default: Config }>(folder, file)).default : {};
  const resolved = (name: string | undefined): string | undefined =>
    name && path.resolve(folder, path.dirname(file!), name);
  return {
    schema: resolved(config.schema),
    migrations: resolved(config.migrations?.path),
    url: config.datasource?.url,
  };
}

async function placesIn(folder: string): Promise<PrismaPlaces | undefined> {
  const config = await readConfig(folder);
  const named = config.schema ?? manifestIn(folder).prisma?.schema;
  const schema = named ?? USUAL_PLACES.find((it) => existsSync(path.join(folder, it)));
  if (schema === undefined) return undefined;
  if (!existsSync(path.resolve(folder, schema))) throw missing(schema);
  const why = named ? "Prisma's settings name it" : "Prisma looks there";
  return { ...config, schema: path.resolve(folder, schema), why };
}

async function inWorkspace(root: string): Promise<PrismaPlaces> {
  const top = foldersAbove(root).find(
    (it) => existsSync(path.join(it, "pnpm-workspace.yaml")) || manifestIn(it).workspaces,
  );
  const within = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true })
      .filter((it) => it.isDirectory() && !/^(\.|node_modules$)/.test(it.name))
      .map(({ name }) => path.join(folder, name));
  const packages = (top ? [top, ...within(top), ...within(top).flatMap(within)] : []).filter((it) =>
    existsSync(path.join(it, "package.json")),
  );
  const found: PrismaPlaces[] = [];
  for (const folder of packages) found.push(...[(await placesIn(folder)) ?? []].flat());
  if (found.length === 0) throw missing();
  if (found.length === 1) return { ...found[0]!, why: "the workspace has no other" };
  throw new Question(
    "The workspace has several Prisma schemas. Which is this app's?",
    found.map(({ schema }) => ({ flags: ["--schema", path.relative(root, schema)], label: "" })),
  );
}
