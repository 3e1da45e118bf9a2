import type { DMMF } from "@prisma/generator-helper";
import type { Model, ModelField } from "../../core/catalog/data-model.ts";
import { fingerprintOf } from "../../data/prisma/fingerprint.ts";
import { readModels } from "./read-models.ts";

const TYPES: Record<string, string | undefined> = {
  String: "string",
  Boolean: "boolean",
  Int: "number",
  Float: "number",
  BigInt: "bigint",
  DateTime: "Date",
  Decimal: 'import("grantline").DecimalValue',
  Bytes: "Uint8Array",
};

const literal = (value: unknown): string => JSON.stringify(value);

/** The TypeScript module that a catalog imports. It imports nothing but types. */
export function generatedText(datamodel: DMMF.Datamodel, source: string): string {
  const models = readModels(datamodel).map((model) => ({
    ...model,
    fingerprint: fingerprintOf(source, model.name),
  }));
  return [
    "// Written by `prisma generate`. Edit the Prisma schema, not this file.",
    "/* eslint-disable */",
    'import type { DataModel } from "grantline";',
    "",
    "export interface Models {",
    ...models.flatMap(typesOf),
    "}",
    "",
    "export const schema: DataModel<Models> = {",
    "  format: 1,",
    "  models: {",
    ...models.map((model) => `    ${literal(model.name)}: ${literal(model)},`),
    "  },",
    "};",
    "",
  ].join("\n");
}

function typesOf({ name, key, fields, relations }: Model): string[] {
  const member = (field: string): string => `${literal(field)}: ${typeOf(fields[field]!)}`;
  const id = key.length === 1 ? typeOf(fields[key[0]!]!) : `{ ${key.map(member).join("; ")} }`;
  return [
    `  ${literal(name)}: {`,
    `    key: ${key.map(literal).join(" | ") || "never"};`,
    `    id: ${id};`,
    "    fields: {",
    ...Object.keys(fields).map((field) => `      ${member(field)};`),
    "    };",
    "    relations: {",
    ...Object.entries(relations).map(
      ([field, { model, list = false, optional = false }]) =>
        `      ${literal(field)}: { model: ${literal(model)}; list: ${list}; optional: ${optional} };`,
    ),
    "    };",
    "  };",
  ];
}

function typeOf({ type, values, list, optional }: ModelField): string {
  const one = values?.map(literal).join(" | ") ?? TYPES[type] ?? "unknown";
  return list ? `(${one})[]` : optional ? `${one} | null` : one;
}
