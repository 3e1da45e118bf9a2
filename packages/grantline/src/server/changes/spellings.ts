import type { Attribute } from "../../core/catalog/attributes.ts";
import { canonicalUuid } from "../../core/catalog/column-kinds.ts";
import {
  ANY,
  isMisspelledTenant,
  isStorable,
  tenantName,
  userIdIn,
} from "../../core/catalog/keys.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import { typedId } from "../../core/catalog/record-id.ts";
import { hasTenantThroughParent } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, type GrantlineError } from "../../core/errors.ts";
import type { CheckedRule } from "../../core/rules/types.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { forEachYielding } from "../../core/utilities/yielding.ts";
import { MAX_BULK } from "../../data/prisma/table.ts";
import { isInTenant } from "../../data/prisma/tenant-filters.ts";
import { whereMatching } from "../../data/prisma/conditions/where.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { Draft } from "../drafts/draft.ts";
import type { Runtime } from "../runtime.ts";
import { newNamesIn, tenantsAddedTo } from "./known-names.ts";

// PostgreSQL finds a row by several spellings of its key, while a rule binds only the stored one.

/** Whether such a key is found by other spellings, and only its row can tell the right one. */
function isLoose({ attributes }: Resource, field: string | undefined): boolean {
  const kind = attributes.get(field ?? "")?.column;
  return kind === "caseless" || kind === "padded";
}

function hasLooseKey(resource: Resource): boolean {
  return resource.key.some((field) => isLoose(resource, field));
}

/** The field that holds a user's id. */
function idFieldOf(users: Resource | undefined): Attribute | undefined {
  return users?.key.length === 1 ? users.attributes.get(users.key[0]!) : undefined;
}

function userResourceOf({ store, userResource = "", models }: Runtime): Resource | undefined {
  return models[userResource] ? store.engine.schema.resources.get(userResource) : undefined;
}

/** Whether a user is found by no spelling of their id but the stored one. */
function hasExactUserIds(runtime: Runtime): boolean {
  const id = idFieldOf(userResourceOf(runtime));
  return id?.type === "string" && id.column === undefined;
}

/** A user's id as their row spells it, if they have one. A disabled user is found too. */
export async function storedUserId(runtime: Runtime, id: string): Promise<string> {
  await runtime.columns.known();
  const { db } = runtime.store;
  const users = userResourceOf(runtime);
  if (users && idFieldOf(users)?.type === "string") {
    const [stored] = await runtime.table(db, users.name).storedIds([id]);
    return String(stored ?? typedId(users, id) ?? id);
  }
  const found = isStorable(id) ? await runtime.usersIn(db)([id]) : [];
  return found.find((user) => looksOf(user.id) === looksOf(id))?.id ?? id;
}

/** The tenant as records spell it, if that is not how it is spelled here. */
export async function otherSpellingOfTenant(
  runtime: Runtime,
  tenant: string,
  db: Queryable,
): Promise<string | undefined> {
  const { schema } = runtime.store.engine;
  if (isMisspelledTenant(schema, tenant)) return canonicalUuid(tenant);
  for (const resource of schema.resources.values()) {
    const { name, tenant: field } = resource;
    if (!field || hasTenantThroughParent(resource) || !isLoose(resource, field)) continue;
    const [row] = await runtime.table(db, name).first(1, { [field]: tenant });
    if (row) return row[field] === tenant ? undefined : String(row[field]);
  }
  return undefined;
}

/** Refuses a change that names a user, a tenant or a record in a spelling that would not bind. */
export async function assertStoredSpellings(
  runtime: Runtime,
  draft: Draft,
  db: Queryable,
): Promise<void> {
  const { added, policy, removedGrantees } = draft;
  if (!hasExactUserIds(runtime)) {
    const named = await newNamesIn(
      policy,
      added,
      removedGrantees.map(({ key }) => key),
    );
    const ids = named.map((key) => userIdIn(key)!);
    const find = async (some: string[]): Promise<string[]> =>
      (await runtime.usersIn(db)(some)).map(({ id }) => id);
    await assertFoundAsSpelled("user", ids, find);
  }

  const { schema } = policy.engine;
  const tenants = await tenantsAddedTo(draft);
  for (const { tenant } of removedGrantees) tenants.add(tenant);
  for (const key of tenants) {
    const other = key !== ANY && (await otherSpellingOfTenant(runtime, tenantName(key)!, db));
    if (other) throw misspelled("tenant", other);
  }

  if (![...schema.resources.values()].some(hasLooseKey)) return;
  const groups = new Map<string, CheckedRule[]>();
  await forEachYielding(draft.delta().added, (it) => {
    if (!("record" in it) || it.record === undefined) return;
    const key = `${it.resource} ${it.tenant}`;
    if (!groups.get(key)?.push(it)) groups.set(key, [it]);
  });
  for (const group of groups.values()) {
    const resource = resourceNamed(schema, group[0]!.resource);
    if (!hasLooseKey(resource)) continue;
    // Another tenant's records must not be found this way.
    const tenant = tenantName(group[0]!.tenant);
    const where =
      resource.tenant && tenant !== null
        ? whereMatching(isInTenant(resource, tenant), resource)
        : {};
    const ids = group.map(({ record }) => typedId(resource, String(record)) as string);
    const table = runtime.table(db, resource.name);
    const find = async (some: string[]): Promise<string[]> =>
      (await table.storedIds(some, where)).map(String);
    await assertFoundAsSpelled("record", ids, find);
  }
}

async function assertFoundAsSpelled(
  what: string,
  ids: readonly string[],
  find: (ids: string[]) => Promise<string[]>,
): Promise<void> {
  for (const batch of batchesOf([...new Set(ids)], MAX_BULK)) {
    const found = new Set(await find(batch));
    const rest = batch.filter((id) => !found.has(id));
    if (found.size === 0 || rest.length === 0) continue;
    // Asked apart, since a batch may name one row both rightly and wrongly.
    const looks = new Set(rest.map(looksOf));
    const other = (await find(rest)).find((id) => looks.has(looksOf(id)));
    if (other !== undefined) throw misspelled(what, other);
  }
}

/** Equal for two spellings that some column type takes for the same. */
function looksOf(id: string): string {
  if (id.includes(":")) return id.split(":").map(looksOf).join(":");
  const plain = id.trim().normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return canonicalUuid(plain) ?? (Number.isInteger(Number(plain)) ? `${Number(plain)}` : plain);
}

function misspelled(what: string, stored: string): GrantlineError {
  return badRequest(
    `The ${what} ${quoted(stored)} is spelled otherwise here. Write the id exactly as it is stored.`,
  );
}
