import { typedTenant } from "../../core/catalog/keys.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import { isKeptInTenant } from "../../core/catalog/relations.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { GrantlineError } from "../../core/errors.ts";
import type { Caller } from "../caller.ts";
import type { Id, StoredRow, Table } from "../prisma/table.ts";
import type { PlainObject } from "../prisma/types.ts";
import { isUnfitValue } from "../prisma/unfit-ids.ts";
import type { PolicyEffects } from "./policy-effects.ts";

/** A key that leads nowhere, to another tenant, or to a hidden record. All three read alike. */
class AbsentReference extends GrantlineError {
  constructor(readonly relation: string) {
    super("BAD_REQUEST", `The ${relation} does not exist.`);
  }
}

/** Refuses rows that a write has tied to a record of another tenant. */
export async function assertOwnReferences(
  caller: Caller,
  effects: PolicyEffects,
  table: Table,
  rows: readonly StoredRow[],
  /** An update's data. A key that it leaves alone is not looked up. */
  changes?: PlainObject,
): Promise<void> {
  const { resource } = table;
  const { schema, principal } = caller.permissions;
  for (const [relation, name] of resource.relations) {
    const target = resourceNamed(schema, name);
    if (!isKeptInTenant(resource, relation, target, caller.runtime.userResource)) continue;
    const key = resource.foreignKeys.get(relation);
    const isUntouched = changes !== undefined && key !== undefined && changes[key] === undefined;
    // A record that all tenants share may lead to any of them, but only its own tenant ties it there.
    if (!resource.tenant && (isUntouched || (changes && !key) || effects.managesAllTenants()))
      continue;
    const tenant = principal.tenant === null ? undefined : typedTenant(target, principal.tenant);
    if (resource.attributes.has(relation)) {
      // A nested record came with its row.
      const nested = rows.map((row) => row[relation] as PlainObject | null);
      if (nested.some((it) => it !== null && it[target.tenant!] !== tenant))
        throw new AbsentReference(relation);
      continue;
    }
    const ids = rows.filter((row) => row[key!] !== null).map(({ id }) => id);
    if (ids.length === 0 || isUntouched) continue;
    const where = { id: { in: ids }, [relation]: { is: { [target.tenant!]: tenant } } };
    if (tenant === undefined || (await table.count(where)) < ids.length)
      throw new AbsentReference(relation);
  }
}

/**
 * What to throw for a write that failed once it was made. Where the rules read what a key leads
 * to, their refusal would tell a hidden record from an absent one, so the first of either is named.
 */
export async function withoutTellingKeys(
  caller: Caller,
  { resource, action, data }: { resource: Resource; action: string; data: PlainObject },
  error: unknown,
): Promise<unknown> {
  const broken = error instanceof AbsentReference ? error.relation : brokenKey(resource, error);
  const isRefusal = error instanceof GrantlineError && error.code === "FORBIDDEN";
  const isUnfit = isUnfitValue(error);
  if (broken === undefined && !isRefusal && !isUnfit) return error;

  const { runtime, permissions } = caller;
  const reads = permissions.rules(action, resource).reads?.map(([path]) => path.split(".")[0]);
  for (const [relation, key] of resource.foreignKeys) {
    const target = resource.relations.get(relation)!;
    const id = plainValue(data[key]);
    if (id === undefined || !runtime.models[target]) continue;
    // Success would show that a hidden record exists, unless the rules ask about it.
    if (!isUnfit && !reads?.includes(relation)) continue;
    if (target === runtime.userResource && String(id) === permissions.principal.id) continue;
    const table = runtime.table(runtime.client.db, target);
    if (await (isUnfit ? cannotHold(table, id) : isAbsentOrHidden(caller, table, id)))
      return new AbsentReference(relation);
  }
  return broken === undefined ? error : new AbsentReference(broken);
}

/** Another column may be the one at fault, so whether the record exists must not come into it. */
function cannotHold(table: Table, id: Id): Promise<boolean> {
  return table.hasAny({ id }).then(() => false, isUnfitValue);
}

async function isAbsentOrHidden(caller: Caller, table: Table, id: Id): Promise<boolean> {
  const [row] = await table.find([id]);
  return !row || !caller.sees(table.resource.name, row);
}

function plainValue(value: unknown): Id | undefined {
  const given = typeof value === "object" ? (value as { set?: unknown } | null)?.set : value;
  return typeof given === "string" || typeof given === "number" ? given : undefined;
}

/** The relation whose foreign key a database error names. */
function brokenKey({ foreignKeys }: Resource, error: unknown): string | undefined {
  const { code, message = "" } = (error ?? {}) as { code?: string; message?: string };
  if (code !== "P2003") return undefined;
  // The constraint is named after the column, which may be the field in snake case.
  const names = (key: string): boolean =>
    [key, key.replace(/[A-Z]/g, "_$&").toLowerCase()].some((it) => message.includes(`_${it}_fkey`));
  return [...foreignKeys].find(([, key]) => names(key))?.[0];
}
