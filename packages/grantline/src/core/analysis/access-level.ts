import { isUserKey } from "../catalog/keys.ts";
import { fieldsOf } from "../catalog/lookup.ts";
import type { Resource } from "../catalog/types.ts";
import type { Permissions } from "../compile/permissions.ts";
import { and, FIELD, NOW, not, withValue } from "../conditions/logic.ts";
import { scopeOf } from "../rules/rule-scope.ts";
import type { CheckedRule } from "../rules/types.ts";
import type { Condition } from "../snapshot/format.ts";
import { withoutDeadEnds } from "./dead-ends.ts";
import { isPossible } from "./possible.ts";

/** How far a role or a user has one action: on all records and fields, on some, or on none. */
export interface AccessLevel {
  state: "allowed" | "conditional" | "denied" | "none";
  /** The fields that are never covered, where the record is. */
  withheldFields: string[];
  /** Every rule that bears on it now. */
  rules: CheckedRule[];
}

export function accessLevelOf(
  permissions: Permissions,
  action: string,
  resource: Resource,
  now: number,
): AccessLevel {
  const { policy, principal, schema } = permissions;
  const { matches } = policy.residues(principal, action, resource);
  const rules = matches
    .filter((it) => withValue(it.condition, NOW, now) !== false)
    .map(({ rule }) => rule);
  const scope = scopeOf(schema, resource.name, action);
  const own = withValue(permissions.granted(action, resource), NOW, now);
  // What a role's `can` asks about may come from its members' other roles.
  const granted = isUserKey(principal.key) ? withoutDeadEnds(permissions, own, scope, now) : own;
  const on = (field: string | null): Condition => withValue(granted, FIELD, field);

  const record = on(null);
  if (!isPossible(record, scope)) {
    return {
      state: rules.some((rule) => rule.deny) ? "denied" : "none",
      withheldFields: [],
      rules,
    };
  }
  const fields = fieldsOf(resource, action).map((name) => ({ name, held: on(name) }));
  const isPartial = [record, ...fields.map(({ held }) => held)].some((it) =>
    isPossible(not(it), scope),
  );
  const withheld = isPartial
    ? fields.filter(({ held }) => !isPossible(and([record, held]), scope))
    : [];
  return {
    state: isPartial ? "conditional" : "allowed",
    withheldFields: withheld.map(({ name }) => name),
    rules,
  };
}
