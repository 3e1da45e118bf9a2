import type { ModelDescription } from "../../prisma/data-model.ts";
import type { PlainObject } from "../../prisma/types.ts";
import type { Queryable } from "./database.ts";

const identifier = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Keeps others from changing these rows until the transaction ends. */
export async function lockRows(
  tx: Queryable,
  { table, namespace, columns }: ModelDescription,
  key: readonly string[],
  rows: readonly PlainObject[],
): Promise<void> {
  const name = [namespace ?? [], table].flat().map(identifier).join(".");
  const list = key.map((field) => identifier(columns.get(field)!)).join(", ");
  const keys = rows.map((row) =>
    Object.fromEntries(key.map((field) => [columns.get(field)!, String(row[field])])),
  );
  // The table's own row type gives each value its column's type.
  await tx.$queryRawUnsafe(
    `SELECT 1 AS locked FROM ${name}
     WHERE (${list}) IN (SELECT ${list} FROM json_populate_recordset(NULL::${name}, $1::text::json))
     ORDER BY ${list} FOR NO KEY UPDATE`,
    JSON.stringify(keys),
  );
}
