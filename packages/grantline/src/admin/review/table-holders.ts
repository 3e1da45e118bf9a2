import type { Delta } from "../../core/analysis/delta.ts";
import { AffectedUsers } from "../../core/analysis/impact/affected-users.ts";
import { userIdIn } from "../../core/catalog/keys.ts";
import { withTableRoles } from "../../core/compile/policy/with-table-roles.ts";
import { roleName } from "../../core/rules/describe.ts";
import { tenantsToRead } from "../../core/rules/table-links.ts";
import { tableRolesIn } from "../../server/table-roles/table-roles.ts";
import type { AdminRequest } from "../admin-request.ts";

/** The same change, with the roles that the app's tables give to whomever it reaches, and to the reviewer. */
export async function withTableHolders(
  { runtime, schema, decisions }: AdminRequest,
  delta: Delta,
): Promise<Delta> {
  if (schema.roleSources.length === 0 || delta.added.length + delta.removed.length === 0)
    return delta;
  const find = tableRolesIn(runtime, runtime.store.db);
  const affected = await AffectedUsers.of(delta);
  const tenants = tenantsToRead(affected.changedTenants);
  const holders = await find({ tenants, roles: affected.roles?.map(roleName) });
  // Their other roles can give the same already, or deny it.
  const users = [
    ...holders.map(({ user }) => user),
    ...affected.users.map((key) => userIdIn(key)!),
    ...(decisions ? [decisions.permissions.principal.id] : []),
  ];
  const roles = await find({ tenants, users });
  return {
    ...delta,
    before: withTableRoles(delta.before, roles),
    after: withTableRoles(delta.after, roles),
  };
}
