import { resourceNamed } from "../../core/catalog/lookup.ts";
import { isKeptInTenant } from "../../core/catalog/relations.ts";
import { isTenantItself, tenantOfRecord } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { isSide } from "../../core/conditions/before-after.ts";
import { variablesOf } from "../../core/conditions/logic.ts";
import { GrantlineError } from "../../core/errors.ts";
import type { Caller, Session } from "../caller.ts";
import { narrowed } from "../prisma/arguments.ts";
import { whereAmong } from "../prisma/key-filters.ts";
import type { Table } from "../prisma/table.ts";
import { isInTenant } from "../prisma/tenant-filters.ts";
import { isPlainObject, type PlainObject } from "../prisma/types.ts";
import { isUnfitValue } from "../prisma/unfit-ids.ts";
import { whereMatching } from "../prisma/conditions/where.ts";
import type { Queryable } from "../sql/connection/database.ts";

type Key = string | number | bigint;

/** A key that leads nowhere, to another tenant, or to a hidden record. All three read alike. */
export class AbsentReference extends GrantlineError {
  constructor(readonly relation: string) {
    super("BAD_REQUEST", `The ${relation} does not exist.`);
  }
}

/** The value that a field is given, bare or as `{ set }`. Any other operation gives nothing. */
export function plainValue(value: unknown): unknown {
  if (!isPlainObject(value)) return value;
  return Object.keys(value).length === 1 ? value.set : undefined;
}

/** Refuses rows that a write has tied to a record of another tenant. */
export async function assertOwnReferences(
  { caller, effects }: Session,
  tx: Queryable,
  resource: Resource,
  rows: readonly PlainObject[],
  verified: readonly string[],
  {
    changes,
    tenant = caller.permissions.principal.tenant,
  }: {
    /** An update's data. A key that it leaves alone is not looked up. */
    changes?: PlainObject;
    tenant?: string | null;
  } = {},
): Promise<void> {
  const { schema } = caller.permissions;
  for (const [relation, name] of resource.relations) {
    const target = resourceNamed(schema, name);
    if (!isKeptInTenant(resource, relation, target, caller.runtime.userResource)) continue;
    const key = resource.foreignKeys.get(relation);
    const { from } = resource.links.get(relation)!;
    const isUntouched =
      changes !== undefined && key !== undefined && from.every((it) => changes[it] === undefined);
    // A record that all tenants share may lead to any of them, but only its own tenant ties it there.
    if (!resource.tenant && (isUntouched || (changes && !key) || effects.managesAllTenants()))
      continue;
    // One tenant may belong to another, as a project does to its organisation.
    if (isUntouched && [resource, target].every(isTenantItself)) continue;
    if (resource.attributes.has(`${relation}.${target.tenant}`)) {
      // A nested record came with its row.
      const nested = rows.map((row) => row[relation] as PlainObject | null);
      if (nested.some((it) => it !== null && tenantOfRecord(target, it) !== tenant))
        throw new AbsentReference(relation);
      continue;
    }
    const tied = rows.filter((row) => from.every((field) => row[field] !== null));
    if (tied.length === 0 || isUntouched || verified.includes(relation)) continue;
    const inTenant = { [relation]: { is: whereMatching(isInTenant(target, tenant), target) } };
    // A one-to-one whose key is at the other end may lead nowhere.
    const fits = from.length > 0 ? inTenant : { OR: [inTenant, { [relation]: { is: null } }] };
    const where = narrowed(whereAmong(resource.key, tied), fits);
    if ((await caller.runtime.table(tx, resource.name).count(where)) < tied.length)
      throw new AbsentReference(relation);
  }
}

/**
 * What to throw for a write that failed once it was made. Where the rules read what a key leads
 * to, their refusal would tell a hidden record from an absent one, so the first of either is named.
 */
export async function withoutTellingKeys(
  { caller, connection }: Session,
  { resource, action, data }: { resource: Resource; action: string; data: PlainObject },
  error: unknown,
): Promise<unknown> {
  const broken = error instanceof AbsentReference ? error.relation : brokenKey(resource, error);
  const isRefusal = error instanceof GrantlineError && error.code === "FORBIDDEN";
  const isUnfit = isUnfitValue(error);
  if (broken === undefined && !isRefusal && !isUnfit) return error;

  const { runtime, permissions } = caller;
  const reads = variablesOf(permissions.granted(action, resource))
    .filter((it) => it[0] === "record" || isSide(it))
    .map(([, path = ""]) => path.split(".")[0]);
  for (const [relation, key] of resource.foreignKeys) {
    const target = resource.relations.get(relation)!;
    const id = plainValue(data[key]);
    const { to } = resource.links.get(relation)!;
    const isById =
      to.length === 1 && to.join() === resourceNamed(permissions.schema, target).key.join();
    if (!isKey(id) || !isById || !runtime.models[target]) continue;
    // Success would show that a hidden record exists, unless the rules ask about it.
    if (!isUnfit && !reads.includes(relation)) continue;
    if (target === runtime.userResource && String(id) === permissions.principal.id) continue;
    const isAtFault = (db: Queryable): Promise<boolean> =>
      isUnfit
        ? cannotHold(runtime.table(db, target), id)
        : isAbsentOrHidden(caller, db, target, id);
    // An unfit value fails its statement, which must not be one of the app's transaction.
    if (await (isUnfit ? isAtFault(runtime.client.db) : connection.read(isAtFault)))
      return new AbsentReference(relation);
  }
  return broken === undefined ? error : new AbsentReference(broken);
}

/** Another column may be the one at fault, so whether the record exists must not come into it. */
function cannotHold(table: Table, id: Key): Promise<boolean> {
  return table.hasAny({ [table.resource.key[0]!]: id }).then(() => false, isUnfitValue);
}

async function isAbsentOrHidden(
  caller: Caller,
  db: Queryable,
  name: string,
  id: Key,
): Promise<boolean> {
  const table = caller.runtime.table(db, name);
  const [row] = await table.find([id]);
  await caller.askDatabase([[table.resource.read!, name, row]], { db });
  return !row || !caller.sees(name, row);
}

function isKey(value: unknown): value is Key {
  return ["string", "number", "bigint"].includes(typeof value);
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
