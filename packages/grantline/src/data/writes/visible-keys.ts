import { isTenantItself } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { narrowed } from "../prisma/arguments.ts";
import { keyText, whereAmong } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import { isUnfitValue } from "../prisma/unfit-ids.ts";
import type { Reader } from "../reads/reader.ts";
import type { Queryable } from "../sql/connection/database.ts";
import { AbsentReference, plainValue } from "./references.ts";

/** What a write is about to store in one row. */
export interface RowChange {
  values: PlainObject;
  before?: PlainObject;
  /** The relations whose keys the write has found for itself. */
  settled?: readonly string[] | undefined;
}

/**
 * Refuses, before the write, a key that leads to no record that the caller sees. It gives the
 * relations that need no further check. `siblings` are new rows, which may refer to each other.
 */
export async function assertVisibleKeys(
  reader: Reader,
  tx: Queryable,
  resource: Resource,
  changes: readonly RowChange[],
  siblings: readonly PlainObject[],
): Promise<string[]> {
  const { runtime, permissions } = reader.caller;
  const verified: string[] = [];
  for (const relation of resource.foreignKeys.keys()) {
    const { from, to } = resource.links.get(relation)!;
    const target = reader.targetOf(resource, relation);
    const wanted = new Map<string, PlainObject>();
    let isWhole = true;
    for (const { values, before, settled } of changes) {
      if (settled?.includes(relation)) continue;
      isWhole &&= from.every((field) => field in values);
      if (!from.some((field) => field in values)) continue;
      const parts = from.map((field) => (field in values ? keyIn(values, field) : before?.[field]));
      const key = Object.fromEntries(to.map((field, at) => [field, parts[at]]));
      const text = keyText(target, key, to);
      // That an unchanged key is let through would tell a hidden one.
      const isUnchanged =
        before &&
        text === keyText(resource, before, from) &&
        from.every((it) => reader.caller.decide(resource.read!, resource.name, before, it).allowed);
      if (parts.includes(null) || isUnchanged) continue;
      // The rest of this key is a default, which only the stored row can show.
      if (parts.includes(undefined))
        throw badRequest(`Give all of the key of ${quoted(relation)}, or none.`);
      // A caller knows of their own user, and of the tenant that they ask in.
      const { id, tenant } = permissions.principal;
      const own = target.name === runtime.userResource ? id : isTenantItself(target) && tenant;
      if (to.join() === target.key.join() && String(parts[0]) === own) isWhole = false;
      else wanted.set(text, key);
    }
    if (target === resource) for (const row of siblings) wanted.delete(keyText(target, row, to));
    if (isWhole) verified.push(relation);
    if (wanted.size === 0) continue;
    const among = whereAmong(to, [...wanted.values()]);
    const where = narrowed(among, reader.visibleAmong(target, { where: among }));
    const found = await runtime
      .table(tx, target.name)
      .count(where)
      .catch((error: unknown) => {
        throw isUnfitValue(error) ? new AbsentReference(relation) : error;
      });
    if (found < wanted.size) throw new AbsentReference(relation);
  }
  return verified;
}

function keyIn(values: PlainObject, field: string): unknown {
  const value = plainValue(values[field]);
  if (value === undefined) throw badRequest(`The key ${quoted(field)} can only be set to a value.`);
  return value;
}
