import { comparableKey } from "../../core/catalog/column-kinds.ts";
import type { Resource } from "../../core/catalog/types.ts";
import type { PlainObject } from "./types.ts";

export function pick(row: PlainObject, fields: readonly string[]): PlainObject {
  return Object.fromEntries(fields.map((field) => [field, row[field]]));
}

export function selecting(fields: readonly string[]): Record<string, true> {
  return Object.fromEntries(fields.map((field) => [field, true]));
}

/** Equal for two rows whose fields PostgreSQL takes for the same. It is for maps, and never stored. */
export function keyText(resource: Resource, row: PlainObject, fields = resource.key): string {
  const values = fields.map((field) => {
    const value = row[field];
    const key = comparableKey(resource.attributes.get(field)?.column, value) ?? value;
    return typeof key === "bigint" || typeof key === "number" ? String(key) : key;
  });
  return JSON.stringify(values);
}

/** A filter for the rows that have these values in these fields. */
export function whereAmong(fields: readonly string[], rows: readonly PlainObject[]): PlainObject {
  const [first, ...rest] = fields as [string, ...string[]];
  if (rest.length === 0 || rows.length === 0)
    return { [first]: { in: rows.map((it) => it[first]) } };
  const groups = new Map<string, PlainObject[]>();
  for (const row of rows) {
    const value = row[first];
    const key = value instanceof Date ? value.toISOString() : String(value);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  const each = [...groups.values()].map((group) => ({
    [first]: group[0]![first],
    ...whereAmong(rest, group),
  }));
  return { OR: each };
}

/** The `where` of `update` or `delete` for one row. */
export function whereUnique({ key, model }: Resource, row: PlainObject): PlainObject {
  const compound = Object.entries(model?.compoundKeys ?? {}).find(
    ([, fields]) => fields.join() === key.join(),
  );
  return compound ? { [compound[0]]: pick(row, key) } : pick(row, key);
}
