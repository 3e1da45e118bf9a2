import { browserSnapshot } from "../../core/analysis/browser-snapshot.ts";
import { fieldsOf } from "../../core/catalog/lookup.ts";
import { hasTenantThroughParent } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import type { CarriedAnswers } from "../../core/snapshot/carried-answers.ts";
import { readsField } from "../../data/sql/conditions/related-answers.ts";
import type { RequestDecisions } from "./request-decisions.ts";

/** The decisions on one row that the browser's snapshot cannot make. They tell no more than `authz.ask`. */
export function answersFor(
  decisions: RequestDecisions,
  resource: Resource,
  row: object,
): CarriedAnswers | undefined {
  const { permissions, runtime, facts, now } = decisions;
  const hasContext = !!permissions.principal.context?.size;
  if (!resource.asksDatabase && !hasContext) return undefined;
  const { actions } = browserSnapshot(permissions, facts.head, runtime.deciders);
  const byRules: CarriedAnswers["byRules"] = {};
  for (const action of resource.actions) {
    const name = `${resource.name}.${action}`;
    const rules = actions[name]?.withheld;
    const isOpen =
      hasContext ||
      hasTenantThroughParent(resource) ||
      permissions.openTests(action, resource.name);
    if (!rules || !isOpen || runtime.deciders.has(name)) continue;
    // A carried denial has only its reason, so the page asks about this one.
    const whole = decisions.decide(action, resource.name, row);
    if (whole.needsUpgrade) continue;
    byRules[rules] = whole.allowed || whole.reason!;
    if (!whole.allowed || !readsField(permissions, action, resource)) continue;
    for (const field of fieldsOf(resource, action)) {
      const { allowed, reason } = decisions.decide(action, resource.name, row, field);
      if (!allowed) byRules[`${rules}.${field}`] = reason!;
    }
  }
  return Object.keys(byRules).length > 0 ? { at: now, byRules } : undefined;
}
