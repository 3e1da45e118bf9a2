import { typedTenant } from "../../core/catalog/keys.ts";
import { canBePersonal } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { compare } from "../../core/conditions/logic.ts";
import { exactNumber } from "../../core/snapshot/exact-number.ts";
import type { Condition } from "../../core/snapshot/format.ts";
import type { PlainObject } from "./types.ts";

/** That a record is of this tenant, or with null a personal one. */
export function isInTenant(resource: Resource, tenant: string | null): Condition {
  const path = ["record", resource.tenant!] as const;
  if (tenant === null) return canBePersonal(resource) && compare("eq", path, null);
  const value = typedTenant(resource, tenant);
  if (value === undefined) return false;
  return compare("eq", path, typeof value === "bigint" ? exactNumber(value)! : value);
}

/** A `select` for the path to a record's tenant. */
export function selectingTenant({ tenant }: Resource): PlainObject {
  const [last, ...relations] = tenant!.split(".").reverse();
  return relations.reduce<PlainObject>((select, step) => ({ [step]: { select } }), {
    [last!]: true,
  });
}
