import { resourceNamed } from "../catalog/lookup.ts";
import { hideableKeysBack } from "../catalog/relations.ts";
import { isTenantItself } from "../catalog/tenancy.ts";
import type { Resource } from "../catalog/types.ts";
import type { Permissions } from "../compile/permissions.ts";
import { isRelationTest, NOW, variablesOf, withValue } from "../conditions/logic.ts";
import type { Scope } from "../conditions/check/operands.ts";
import { isRowVariable, itemIndex, startOf, testsWithin } from "../conditions/relations.ts";
import { readsKind } from "../conditions/unknown-values.ts";
import type { Condition, Test } from "../snapshot/format.ts";
import { alwaysSees } from "./visibility.ts";

/** Someone who chooses a condition, and may learn how it comes out. */
export interface Viewer {
  permissions: Permissions;
  now: number;
  /** Whether they may know of other tenants' records. */
  isPlatformWide: boolean;
}

export function seesAll({ permissions, now }: Viewer, resource: Resource): boolean {
  return withValue(permissions.grantedOn(resource.read!, resource, null), NOW, now) === true;
}

/** A token is compared with what a request presents. That tells no more of it than presenting a guess does. */
function isPresented(test: Test, { secret }: Resource, field: string): boolean {
  return test[0] === "eq" && secret.includes(field) && readsKind(test, "context");
}

/**
 * The first related rows or field that a condition reads and the viewer may not see whole, in
 * words. It says nothing of the record's own fields.
 */
export function hiddenRelatedRead(
  viewer: Viewer,
  condition: Condition,
  scope: Scope,
): string | undefined {
  const { permissions, now, isPlatformWide } = viewer;
  const { schema } = permissions;
  const seesField = (resource: Resource, field: string): boolean =>
    alwaysSees(permissions, resource, [field], now);

  function along(
    start: Resource,
    steps: string[],
    isRelated: boolean,
    test: Test,
  ): string | undefined {
    const [step, ...rest] = steps;
    if (step === undefined) return undefined;
    const field = start.foreignKeys.get(step) ?? (start.relations.has(step) ? undefined : step);
    const mustSeeField = field !== undefined && (isRelated || field !== step);
    if (mustSeeField && !seesField(start, field) && !isPresented(test, start, step))
      return `the field ${field} of ${start.name}`;
    if (!start.relations.has(step)) return undefined;

    const target = resourceNamed(schema, start.relations.get(step)!);
    if (!seesAll(viewer, target)) return `all ${target.name}`;
    const key = hideableKeysBack(start, step, target).find((it) => !seesField(target, it));
    if (key !== undefined) return `the field ${key} of ${target.name}`;
    // A shared record, or a person, can be tied to those of any tenant. `can` stops at the boundary.
    const isShared =
      !start.tenant ||
      [start.name, target.name].includes(schema.userResource!) ||
      [start, target].every(isTenantItself);
    const crosses = target.tenant && isShared && !(test[0] === "can" && rest.length === 0);
    if (crosses && !isPlatformWide) return `the ${target.name} of other tenants`;
    return along(target, rest, true, test);
  }

  for (const [test, within] of testsWithin(condition, scope)) {
    const variables = isRelationTest(test) ? [test[1]] : variablesOf(test);
    for (const variable of variables.filter(isRowVariable)) {
      const steps = variable[1] ? variable[1].split(".") : [];
      const isItem = itemIndex(variable) >= 0;
      const hidden = along(startOf(variable, within)!, steps, isItem, test);
      if (hidden) return hidden;
    }
  }
  return undefined;
}
