import { audienceIn } from "../../catalog/audiences.ts";
import { ANY, isRoleKey, overlapOf } from "../../catalog/keys.ts";
import { resourceNamed } from "../../catalog/lookup.ts";
import type { Schema } from "../../catalog/types.ts";
import { ActionGraph } from "../../compile/action-graph.ts";
import type { Policy } from "../../compile/policy.ts";
import { holdsIn } from "../../compile/role-graph.ts";
import { outsideUpdate } from "../../conditions/before-after.ts";
import { FIELD, not, withValue } from "../../conditions/logic.ts";
import {
  dependenciesOf,
  hasCan,
  type Dependency,
  type RecordAction,
} from "../../conditions/relations.ts";
import { badRequest } from "../../errors.ts";
import { scopeOf } from "../../rules/rule-scope.ts";
import type { CheckedEntry, CheckedRule } from "../../rules/types.ts";
import { reachable } from "../../utilities/reachable.ts";
import { quoted } from "../../utilities/suggest.ts";
import type { Delta } from "../delta.ts";
import { asGain, gainsBehind, type Gain } from "./gains.ts";

type Covering = Pick<CheckedRule, "resource" | "action">;

const EFFECTS = ["allow", "deny"] as const;

export function covers(rule: Covering, { action, resource }: RecordAction): boolean {
  return [ANY, resource.name].includes(rule.resource) && [ANY, action].includes(rule.action);
}

export function rulesWithCan(policy: Policy): CheckedRule[] {
  return policy.inForce.filter(({ condition }) => hasCan(condition));
}

/** What a rule's action depends on through it. `isNegated` counts a deny as one more negation. */
export function dependenciesOfRule(
  schema: Schema,
  rule: CheckedRule,
  condition = rule.condition,
): Dependency[] {
  const scope = scopeOf(schema, rule.resource, rule.action);
  return dependenciesOf(rule.deny ? not(condition) : condition, scope);
}

/** How these rules' whole decisions depend on each other, whoever they are for. */
export function graphOf(schema: Schema, rules: readonly CheckedRule[]): ActionGraph {
  return new ActionGraph((action) =>
    rules
      .filter((rule) => covers(rule, action))
      .flatMap((rule) =>
        dependenciesOfRule(schema, rule, withValue(outsideUpdate(rule.condition), FIELD, null)),
      ),
  );
}

/** Those of some rules through which an action depends on itself by a negation, each with that action. */
export function selfNegating(
  policy: Policy,
  suspects: readonly CheckedRule[],
): { rule: CheckedRule; action: RecordAction }[] {
  const own = suspects.filter(({ condition }) => hasCan(condition));
  if (own.length === 0) return [];
  const { schema } = policy.engine;
  const all = rulesWithCan(policy);
  const tenants = [...new Set(all.map(({ tenant }) => tenant))];
  const graphs = new Map<string, ActionGraph>();
  const graphIn = (tenant: string): ActionGraph => {
    const rules = (): CheckedRule[] => all.filter((it) => holdsIn(it, tenant));
    if (!graphs.has(tenant)) graphs.set(tenant, graphOf(schema, rules()));
    return graphs.get(tenant)!;
  };
  return own.flatMap((rule) => {
    const resource = resourceNamed(schema, rule.resource);
    const asked = graphOf(schema, [rule]);
    const isCircular = (action: RecordAction, graph: ActionGraph): boolean =>
      graph.negatesItself(action) &&
      asked
        .dependenciesOf(action)
        .some((it) => graph.cycleOf(action).some((member) => covers(coveringOf(member), it)));
    const action = resource.actions
      .map((name) => ({ action: name, resource }))
      .find((it) =>
        (rule.tenant === ANY ? tenants : [rule.tenant]).some((t) => isCircular(it, graphIn(t))),
      );
    return action ? [{ rule, action }] : [];
  });
}

const coveringOf = ({ action, resource }: RecordAction): Covering => ({
  action,
  resource: resource.name,
});

/** Such a rule has no meaning: the action would be allowed exactly where it is not. */
export function assertNoSelfNegation({ after, added }: Delta): void {
  const [found] = selfNegating(
    after,
    added.filter((it) => "condition" in it),
  );
  if (!found) return;
  const { action, resource } = found.action;
  throw badRequest(
    `${quoted(action)} on ${resource.name} would depend on itself through "not", "none" or a deny.`,
  );
}

/** Someone's access to what a rule covers has become wider, or narrower. */
export interface Shift extends Covering {
  subject: string;
  tenant: string;
  isWider: boolean;
}

export function shiftsOf({ before, after, added, removed }: Delta): Shift[] {
  const of = (entry: CheckedEntry, policy: Policy, isAdded: boolean): Shift[] => {
    const [subject, behind] =
      "member" in entry
        ? [entry.member, EFFECTS.flatMap((effect) => gainsBehind(policy, entry, effect))]
        : [entry.subject, [asGain(entry)]];
    return behind.map(({ rule: { resource, action, deny }, tenant }) => ({
      resource,
      action,
      subject,
      tenant,
      isWider: isAdded !== deny,
    }));
  };
  return [
    ...added.flatMap((it) => of(it, after, true)),
    ...removed.flatMap((it) => of(it, before, false)),
  ];
}

/** What may be gained through rules that ask, with `can`, about access that has shifted. */
export function gainsThroughCan(after: Policy, shifts: () => Shift[]): Gain[] {
  const asking = rulesWithCan(after);
  if (asking.length === 0) return [];
  const { schema } = after.engine;
  // A role's members may have any other role.
  const reaches = ({ subject, tenant }: Shift, rule: CheckedRule): boolean =>
    subject === ANY ||
    isRoleKey(subject) ||
    [subject, rule.subject].some(audienceIn) ||
    reachable([ANY, subject], (name) =>
      after.roles.linksOf(name).flatMap((it) => (overlapOf(it.tenant, tenant) ? it.role : [])),
    ).has(rule.subject);

  const gains = new Map<string, Gain>();
  const found = new Map(shifts().map((it) => [JSON.stringify(it), it]));
  for (const shift of found.values()) {
    for (const rule of asking) {
      const tenant = overlapOf(shift.tenant, rule.tenant);
      if (!tenant) continue;
      for (const dependency of dependenciesOfRule(schema, rule)) {
        if (!covers(shift, dependency) || !reaches(shift, rule)) continue;
        const isWider = shift.isWider !== dependency.isNegated;
        const { resource, action } = rule;
        const next: Shift = { resource, action, subject: shift.subject, tenant, isWider };
        found.set(JSON.stringify(next), next);
        if (isWider)
          gains.set(`${rule.row.id} ${tenant}`, { rule, tenant, until: Infinity, unless: [] });
      }
    }
  }
  return [...gains.values()];
}
