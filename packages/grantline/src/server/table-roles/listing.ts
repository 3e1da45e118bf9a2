// What the admin screens and the CLI ask about the roles in the app's tables.
import { rolesIn } from "../../core/analysis/membership.ts";
import { ANY, isRoleKey, tenantName } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { withTableRoles } from "../../core/compile/policy/with-table-roles.ts";
import { granteesIn } from "../../core/rules/columns.ts";
import { roleName } from "../../core/rules/describe.ts";
import {
  tenantsToRead,
  type TableRole,
  type TableRoleQuery,
} from "../../core/rules/table-links.ts";
import { countUnknownValues, type CountedValue } from "../../data/sql/table-roles/count-values.ts";
import type { Runtime } from "../runtime.ts";
import { readRoles } from "./table-roles.ts";

/** Narrows to some users, or to the direct holders of some roles. */
type Among = Pick<TableRoleQuery, "users" | "roles">;

/**
 * The table roles that hold in a tenant, platform-wide ones too, each with its model in `from`. The
 * tenant is in its stored form, and `*` gives those of all tenants.
 */
export async function listTableRoles(
  runtime: Runtime,
  tenant: string,
  among: Among = {},
): Promise<TableRole[]> {
  const read = { ...among, tenants: tenantsToRead([tenant]) };
  const found = await readRoles(runtime, runtime.store.db, read);
  const distinct = new Map(
    found.map(({ user, tenant, role, from }) => [
      JSON.stringify([tenant, role, user, from]),
      { user, tenant, role, from },
    ]),
  );
  return [...distinct.keys()].sort().map((key) => distinct.get(key)!);
}

/** A policy with those roles as memberships, to decide or explain on. `tableBehind` tells their rows. */
export async function policyWithTableRoles(
  runtime: Runtime,
  policy: Policy,
  tenant: string,
  among: Among = {},
): Promise<Policy> {
  return withTableRoles(policy, await listTableRoles(runtime, tenant, among));
}

/**
 * The values of role columns that grant nothing, the commonest first: those that `names` lacks, or
 * without `names` those that the policy does not know. A tenant gets its own rows alone, `*` all.
 */
export async function unknownRoleValues(
  { store, client }: Runtime,
  policy: Policy,
  tenant: string,
): Promise<CountedValue[]> {
  const { roleSources } = store.engine.schema;
  if (roleSources.length === 0) return [];
  const name = tenantName(tenant);
  const entries = tenant === ANY ? [...policy.rules, ...policy.roles.links] : [];
  const ofTenants = entries.flatMap(({ row }) => granteesIn(row).filter(isRoleKey).map(roleName));
  const known = [...new Set([...rolesIn(policy, name), ...ofTenants])];
  return client.read(store.db, (db) => countUnknownValues(db, roleSources, known, name));
}
