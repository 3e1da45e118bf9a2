// The roles that the app's tables give, as far as they hold in the request's tenant.
import { rolesIn } from "../core/analysis/membership.ts";
import { tenantName } from "../core/catalog/keys.ts";
import type { Schema } from "../core/catalog/types.ts";
import type { Policy } from "../core/compile/policy/policy.ts";
import { withTableRoles } from "../core/compile/policy/with-table-roles.ts";
import { tableBehind, type TableRole, type TableRoleQuery } from "../core/rules/table-links.ts";
import type { Row } from "../core/rules/types.ts";
import type { HolderQuery } from "../data/sql/table-roles/holders.ts";
import { readRoles } from "../server/table-roles/table-roles.ts";
import type { AdminRequest } from "./admin-request.ts";

export function tableRolesAt(
  { runtime, tenant }: AdminRequest,
  among: Pick<TableRoleQuery, "users" | "roles">,
): Promise<TableRole[]> {
  const name = tenantName(tenant);
  return readRoles(runtime, runtime.store.db, { ...among, tenants: name === null ? [] : [name] });
}

/** The same request, in which these users have their roles from the tables too. */
export async function withRolesOfUsers(
  admin: AdminRequest,
  users: readonly string[],
): Promise<AdminRequest> {
  return admin.under(withTableRoles(admin.view.policy, await tableRolesAt(admin, { users })));
}

/** A value that names no role is left out: it grants nothing, and can be any user's own data. */
export function holderQueryAt({ schema, tenant }: AdminRequest, policy: Policy): HolderQuery {
  const name = tenantName(tenant);
  const sources = schema.roleSources;
  return { sources, tenant: name, roles: sources.length === 0 ? [] : rolesIn(policy, name) };
}

/** What people call a model's rows: its resource's label, or with none its name. */
export function tableInWords({ resources }: Schema, model: string): string {
  const resource = [...resources.values()].find((it) => it.model?.name === model);
  return resource?.labels.label ?? `${model} table`;
}

/** The same for the table that a membership comes from, if one does. */
export function tableOfRow(schema: Schema, row: Row): { table?: string } {
  const model = tableBehind(row);
  return model === undefined ? {} : { table: tableInWords(schema, model) };
}
