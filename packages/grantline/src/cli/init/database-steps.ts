import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { DMMF } from "@prisma/generator-helper";
import { generatedText } from "../generator/schema-text.ts";
import { datamodelOf, type PrismaSchema, type SchemaFile } from "./prisma-schema.ts";
import { creating, type Step } from "./steps.ts";
import { template } from "./templates.ts";

/** The name of a migration that `init` wrote. */
export const OWN_MIGRATION = /^\d+_grantline(_2)?$/;
export const FIRST_MIGRATION = /^\d+_grantline$/;

/**
 * Adds the models that the schema lacks. Prisma would drop a table or a column that it does not list.
 * With a folder for its output, it adds the generator too.
 */
export function schemaSteps(schema: PrismaSchema, generated?: string): Step[] {
  const [heading, ...blocks] = template("grantline.prisma")
    .trimEnd()
    .split(/\n\n(?=model )/);
  const modelOf = (table: string): DMMF.Model | undefined =>
    schema.models.find(({ name, dbName }) => (dbName ?? name) === table);
  const rules = modelOf("casbin_rule");
  // The second migration then widens the audit log's column, which Prisma must not narrow again.
  const hasWideIds = rules?.fields.some(({ isId, type }) => isId && type === "BigInt");
  const missing = blocks
    .filter((block) => !modelOf(/@@map\("(\w+)"\)/.exec(block)![1]!))
    .map((block) => (hasWideIds ? block.replace(/^( +rule +)Int\?/m, "$1BigInt?") : block))
    .map((block) => inNamespace(block, schema.namespaces));

  const steps = new Map<string, Step>();
  const extend = (file: string, added: string, place: (text: string) => number): void => {
    const earlier = steps.get(file);
    const before = earlier?.text ?? schema.files.find(([name]) => name === file)![1];
    const lines = before.includes("\r\n") ? added.replaceAll("\n", "\r\n") : added;
    const text = before.slice(0, place(before)) + lines + before.slice(place(before));
    steps.set(file, { kind: "extend", file, text, added: (earlier?.added ?? "") + added });
  };

  if (rules) {
    const block = new RegExp(`^\\s*model\\s+${rules.name}\\s*\\{[^]*?\\n(?=[ \\t]*\\})`, "m");
    const [file, text] = schema.files.find(([, it]) => block.test(it))!;
    const { 0: body, index } = block.exec(text)!;
    const lines = ruleLinesMissingFrom(rules, body);
    if (lines) extend(file, lines, () => index + body.length);
  }
  if (missing.length > 0) {
    const added = `${[heading, ...missing].join("\n\n")}\n`;
    const own = path.join(path.dirname(schema.files[0]![0]), "grantline.prisma");
    if (schema.isFolder && !existsSync(own)) steps.set(own, creating(own, added));
    else extend(schema.isFolder ? own : schema.files[0]![0], `\n${added}`, (text) => text.length);
  }

  if (generated && !schema.generated) {
    const output = path.relative(path.dirname(schema.main), generated).replaceAll(path.sep, "/");
    const block = `generator grantline {\n  provider = "grantline"\n  output   = ${JSON.stringify(output)}\n}\n`;
    extend(schema.main, `\n${block}`, (text) => text.length);
  }

  // It throws on a clash, as with an app's own model named CasbinRule on another table.
  datamodelOf(filesAfter(schema, [...steps.values()]));
  return [...steps.values()];
}

function filesAfter({ files }: PrismaSchema, edits: readonly Step[]): SchemaFile[] {
  return [...new Map([...files, ...edits.map(({ file, text }): SchemaFile => [file, text])])];
}

/** What `prisma generate` will write, so that the catalog works before its next run. */
export function generatedSchemaStep(
  schema: PrismaSchema,
  edits: readonly Step[],
  folder: string,
): Step {
  // With no fingerprints, which are of the text as the app's own Prisma formats it.
  const text = generatedText(datamodelOf(filesAfter(schema, edits)), "");
  return creating(path.join(folder, "schema.ts"), text);
}

function ruleLinesMissingFrom({ fields }: DMMF.Model, body: string): string {
  const fieldOf = (column: string): string | undefined =>
    fields.find(({ name, dbName }) => (dbName ?? name) === column)?.name;
  const columns = ["reason", "source"].filter((it) => !fieldOf(it)).map((it) => `${it} String?`);
  const indexes = ["v0", "v2"]
    .flatMap((column) => fieldOf(column) ?? [])
    .map((field) => `@@index([${field}])`)
    .filter((index) => !body.includes(index.slice(0, -1)));
  return [...columns, ...indexes].map((line) => `  ${line}\n`).join("");
}

function inNamespace(block: string, namespaces: string[]): string {
  if (namespaces.length === 0) return block;
  if (!namespaces.includes("public")) {
    throw new Error(
      `Grantline's tables go in the schema "public". Add it to the datasource's schemas.`,
    );
  }
  return block.replace(/\}$/, `  @@schema("public")\n}`);
}

export function migrationSteps({ migrations }: PrismaSchema, now: Date): Step[] {
  const names = existsSync(migrations) ? readdirSync(migrations) : [];
  const name =
    names.find((it) => FIRST_MIGRATION.test(it)) ?? `${stampAfter(names, now)}_grantline`;
  const lock = path.join(migrations, "migration_lock.toml");
  return [
    creating(path.join(migrations, name, "migration.sql"), template("migration.sql")),
    secondMigration(migrations, name),
    ...(existsSync(lock) ? [] : [creating(lock, `provider = "postgresql"\n`)]),
  ];
}

/** It is named after the first, so that every checkout that adds it gives it the same name. */
export function secondMigration(migrations: string, first: string): Step {
  const file = path.join(migrations, `${first}_2`, "migration.sql");
  return creating(file, template("migration-2.sql"));
}

/** Prisma applies migrations in the order of their names, and one of the app's may create casbin_rule. */
function stampAfter(names: string[], now: Date): string {
  const following = names.flatMap((name) => {
    const digits = /^\d+/.exec(name)?.[0];
    return digits ? [String(BigInt(digits.padEnd(14, "0")) + 1n).padStart(14, "0")] : [];
  });
  return [now.toISOString().replace(/\D/g, "").slice(0, 14), ...following].sort().at(-1)!;
}
