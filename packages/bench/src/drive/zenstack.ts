import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ZenStackClient } from "@zenstackhq/orm";
import { PostgresDialect } from "@zenstackhq/orm/dialects/postgres";
import { PolicyPlugin } from "@zenstackhq/plugin-policy";
import type { SchemaDef } from "@zenstackhq/schema";
import pg from "pg";
import { withoutJit } from "./app.ts";
import type { PrismaClient } from "./generated/prisma/client.ts";
import { TEAM } from "./tables.ts";

/** What `zen generate` does, without the CLI and its telemetry. */
async function schemaWith(rules: string): Promise<SchemaDef> {
  // Its parser needs this, and Node 20 lacks it.
  Object.groupBy ??= <Key extends PropertyKey, Item>(
    items: Iterable<Item>,
    keyOf: (item: Item, at: number) => Key,
  ) => {
    const groups: Partial<Record<Key, Item[]>> = {};
    [...items].forEach((item, at) => (groups[keyOf(item, at)] ??= []).push(item));
    return groups;
  };
  // Prisma's client sets this, and the parser would look there for its own files.
  Reflect.deleteProperty(globalThis, "__dirname");
  const { loadDocument } = await import("@zenstackhq/language");
  const { TsSchemaGenerator } = await import("@zenstackhq/sdk");
  const outDir = path.resolve(`packages/bench/.cache/zenstack-${process.pid}`);
  mkdirSync(outDir, { recursive: true });
  const text = readFileSync(new URL("schema.zmodel", import.meta.url), "utf8");
  writeFileSync(`${outDir}/schema.zmodel`, text.replace("// RULES", rules));
  const plugin = fileURLToPath(import.meta.resolve("@zenstackhq/plugin-policy/plugin.zmodel"));
  const loaded = await loadDocument(`${outDir}/schema.zmodel`, [plugin]);
  if (!loaded.success) throw new Error(loaded.errors.join("\n"));
  await new TsSchemaGenerator().generate(loaded.model, { outDir });
  const generated = (await import(pathToFileURL(`${outDir}/schema.ts`).href)) as {
    schema: SchemaDef;
  };
  rmSync(outDir, { recursive: true });
  return generated.schema;
}

/** ZenStack's enforcing client for one user, with these rules on docs. Its calls have Prisma's form. */
export async function zenStackFor(
  url: string,
  userId: string,
  rules: string,
): Promise<Pick<PrismaClient, "doc">> {
  const client = new ZenStackClient(await schemaWith(rules), {
    dialect: new PostgresDialect({ pool: new pg.Pool(withoutJit(url)) }),
    plugins: [new PolicyPlugin()],
    validateInput: false,
  });
  return client.$setAuth({ id: userId, teamId: TEAM }) as never;
}
