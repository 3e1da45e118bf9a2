import type { Resource } from "../../core/catalog/types.ts";
import { narrowed } from "./arguments.ts";
import { keyText, whereAmong } from "./key-filters.ts";
import type { PlainObject } from "./types.ts";

/**
 * All the rows of a `findMany` that an extension may cut short, as by a cap on `take`. It asks for
 * the rest until none come, or it has `most`. The rows must have their keys.
 */
export async function findEvery(
  findMany: (args: object) => Promise<PlainObject[]>,
  resource: Resource,
  args: PlainObject,
  most = Infinity,
): Promise<PlainObject[]> {
  const wanted = Math.min(most, Number(args.take ?? Infinity));
  const found = new Map<string, PlainObject>();
  for (let { where } = args; ;) {
    const before = found.size;
    for (const row of await findMany({ ...args, where })) found.set(keyText(resource, row), row);
    const rows = [...found.values()];
    if (rows.length === before || rows.length >= wanted) return rows.slice(0, wanted);
    where = narrowed(args.where, { NOT: whereAmong(resource.key, rows) });
  }
}
