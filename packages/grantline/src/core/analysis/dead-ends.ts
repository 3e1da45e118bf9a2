import type { Permissions } from "../compile/permissions.ts";
import { and, not, or, some } from "../conditions/logic.ts";
import type { Scope } from "../conditions/check/operands.ts";
import {
  dependenciesOf,
  nameOfAction,
  resourceAt,
  scopeInside,
  type RecordAction,
} from "../conditions/relations.ts";
import type { Condition } from "../snapshot/format.ts";
import { isPossible } from "./possible.ts";

/** The condition, with false for each `can` of an action that this person has on no record at all. */
export function withoutDeadEnds(
  permissions: Permissions,
  condition: Condition,
  scope: Scope,
  now: number,
): Condition {
  const reached = dependenciesOf(condition, scope).flatMap((it) => [
    it,
    ...permissions.dependenciesOf(it.action, it.resource),
  ]);
  // Access needs a finite chain, so each action is a dead end until its rules can hold without one.
  const dead = new Map(reached.map((it) => [nameOfAction(it), it]));
  const isDead = (action: RecordAction): boolean => dead.has(nameOfAction(action));
  for (let size = Infinity; dead.size < size;) {
    size = dead.size;
    for (const [name, { action, resource }] of dead) {
      const own = { ...scope, resource, fields: [] };
      const rules = permissions.unscoped.allowedAt(action, resource, now);
      const atMost = withoutCan(rules, own, (it, isNegated) => !isNegated && isDead(it));
      if (isPossible(atMost, own)) dead.delete(name);
    }
  }
  return dead.size === 0 ? condition : withoutCan(condition, scope, isDead);
}

function withoutCan(
  condition: Condition,
  scope: Scope,
  isFalse: (action: RecordAction, isNegated: boolean) => boolean,
  isNegated = false,
): Condition {
  if (typeof condition === "boolean") return condition;
  switch (condition[0]) {
    case "not":
      return not(withoutCan(condition[1], scope, isFalse, !isNegated));
    case "and":
    case "or":
      return (condition[0] === "and" ? and : or)(
        condition[1].map((part) => withoutCan(part, scope, isFalse, isNegated)),
      );
    case "some":
      return some(
        condition[1],
        withoutCan(condition[2], scopeInside(condition, scope), isFalse, isNegated),
      );
    case "can": {
      const action = { action: condition[2], resource: resourceAt(condition[1], scope) };
      return !isFalse(action, isNegated) && condition;
    }
    default:
      return condition;
  }
}
