// How a record reaches its tenant: by a column of its own, or by a path through its parents.
import { readValue } from "../snapshot/read-value.ts";
import { canBeNull } from "./lookup.ts";
import type { Resource } from "./types.ts";

/** Whether its tenant is that of a parent. */
export function hasTenantThroughParent({ tenant }: Resource): boolean {
  return !!tenant?.includes(".");
}

/** Whether a record may have no tenant. Such a one is reached only by a request that has none. */
export function canBePersonal(resource: Resource): boolean {
  return resource.tenant !== undefined && canBeNull(resource, resource.tenant);
}

/** Whether each of its records is a tenant. */
export function isTenantItself({ model, key, tenant }: Resource): boolean {
  return model !== undefined && key.length === 1 && key[0] === tenant;
}

/** Whether an action makes a new tenant, and so has no boundary to stay inside. */
export function foundsTenant(action: string, resource: Resource): boolean {
  return action === "create" && isTenantItself(resource);
}

/** A record's tenant as text: null if it has none, and `undefined` if that cannot be read. */
export function tenantOfRecord(resource: Resource, record: unknown): string | null | undefined {
  const { tenant, attributes } = resource;
  if (tenant === undefined) return null;
  const value = readValue(record, tenant.split("."), attributes.get(tenant)!.type);
  return value === null || value === undefined ? value : String(value);
}

/** The record's own fields that settle its tenant. */
export function fieldsSettlingTenant({ tenant, links }: Resource): readonly string[] {
  if (tenant === undefined) return [];
  const [step = ""] = tenant.split(".");
  return links.get(step)?.from ?? [tenant];
}
