import { typedTenant } from "../../core/catalog/keys.ts";
import { canBePersonal, foundsTenant, hasTenantThroughParent } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { forbidden } from "../../core/errors.ts";
import type { PlainObject } from "../prisma/types.ts";

/** The column that puts a new record into this tenant. One that a parent settles is checked as stored. */
export function tenantColumn(
  resource: Resource,
  action: string,
  data: PlainObject,
  tenant: string | null,
): PlainObject {
  const field = resource.tenant;
  if (!field || hasTenantThroughParent(resource) || foundsTenant(action, resource)) return {};
  const personal = canBePersonal(resource) ? null : undefined;
  const value = tenant === null ? personal : typedTenant(resource, tenant);
  const given = (data[field] ?? value) as string | null | undefined;
  const isSame =
    value === null ? given === null : typeof given !== "object" && `${given}` === `${value}`;
  if (value !== undefined && isSame) return { [field]: value };
  throw forbidden("A record can be created only in the tenant of the request.");
}

/**
 * The tenant, among those that a write has just made, in which a row gives its own caller a role by
 * one of the catalog's `waysIn`. That row needs no rule: nobody has any there yet.
 */
export function tenantJoinedByFounder(
  { schema, principal }: Permissions,
  founded: ReadonlyMap<string, Resource>,
  resource: Resource,
  data: PlainObject,
): string | undefined {
  const tenant = String(data[resource.tenant ?? ""]);
  const tenants = founded.get(tenant);
  const isWayIn = schema.roleSources.some(
    ({ waysIn, tables, user, isService }) =>
      waysIn.has(`${tenants?.name}.create`) &&
      !isService &&
      tables[user.table]!.model.name === resource.model?.name &&
      String(data[user.field]) === principal.id,
  );
  return tenants && isWayIn ? tenant : undefined;
}
