import type { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { tableBehind, type FindTableRoles } from "../../core/rules/table-links.ts";
import type { CheckedLink } from "../../core/rules/types.ts";
import type { FoundRole, RoleRead } from "../../data/sql/table-roles/read-roles.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { Runtime } from "../runtime.ts";

/** Reads on the primary, or in the transaction that `db` is. */
export async function readRoles(
  { store, client }: Runtime,
  db: Queryable,
  read: RoleRead,
): Promise<FoundRole[]> {
  const { roleSources } = store.engine.schema;
  if (roleSources.length === 0) return [];
  return client.read(db, (primary) => store.tables.readTableRoles(primary, roleSources, read));
}

export function tableRolesIn(runtime: Runtime, db: Queryable): FindTableRoles {
  return (query) => readRoles(runtime, db, query);
}

/** The same for a transaction, which keeps the rows of the users that it names from changing. */
export function lockedTableRolesIn(runtime: Runtime, tx: Queryable): FindTableRoles {
  return (query) => readRoles(runtime, tx, { ...query, ...(query.users && { lock: {} }) });
}

/** The memberships that a request's own user has by the app's tables. */
export function tableLinksOf({ policy, principal, schema }: Permissions): CheckedLink[] {
  if (schema.roleSources.length === 0) return [];
  return policy.roles.linksOf(principal.key).filter(({ row }) => tableBehind(row) !== undefined);
}

/** Lays the roles that `from` holds by the app's tables over another revision. */
export function withTableRolesOf(policy: Policy, from: Permissions): Policy {
  const rows = tableLinksOf(from).map(({ row }) => row);
  return rows.length === 0 ? policy : policy.after([], rows);
}

/** A request's policy as it is stored, for whatever lists, exports or edits rows. */
export function storedPolicyOf(permissions: Permissions): Policy {
  const rows = tableLinksOf(permissions).map(({ row }) => row);
  return rows.length === 0 ? permissions.policy : permissions.policy.after(rows, []);
}
