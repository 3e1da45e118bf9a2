import { resourceNamed } from "../catalog/lookup.ts";
import { hideableKeysBack } from "../catalog/relations.ts";
import type { Resource } from "../catalog/types.ts";
import type { Permissions } from "../compile/permissions.ts";
import { NOW, withValue } from "../conditions/logic.ts";
import type { Condition } from "../snapshot/format.ts";
import { implies } from "./implies.ts";

/**
 * Whether a user sees a path, such as `hit` or `category.title`, on every record that they see at
 * all. With no time given, it must hold at any time.
 */
export function alwaysSees(
  permissions: Permissions,
  resource: Resource,
  [step = "", ...rest]: readonly string[],
  now?: number,
): boolean {
  const seen = (of: Resource, field: string | null): Condition => {
    const condition = permissions.grantedOn(of.read!, of, field);
    return now === undefined ? condition : withValue(condition, NOW, now);
  };

  const relation = resource.relations.get(step);
  if (relation === undefined) {
    if (!resource.fields.includes(step) || resource.secret.includes(step)) return false;
    return !resource.hideable.includes(step) || implies(seen(resource, null), seen(resource, step));
  }
  const related = resourceNamed(permissions.schema, relation);
  // A shared record can lead to those of any tenant.
  if (related.tenant && !resource.tenant) return false;
  if (seen(related, null) !== true) return false;
  // A relation gives away its key, whichever end holds that.
  const key = resource.foreignKeys.get(step);
  if (key !== undefined && !alwaysSees(permissions, resource, [key], now)) return false;
  if (hideableKeysBack(resource, step, related).some((it) => seen(related, it) !== true))
    return false;
  return rest.length === 0 || alwaysSees(permissions, related, rest, now);
}
