import { audienceIn } from "../../catalog/audiences.ts";
import { ANY, isRoleKey, overlapOf } from "../../catalog/keys.ts";
import { resourceNamed } from "../../catalog/lookup.ts";
import type { Schema } from "../../catalog/types.ts";
import { ActionGraph } from "../../compile/action-graph.ts";
import type { Policy } from "../../compile/policy/policy.ts";
import { holdsIn, makesMember } from "../../compile/policy/role-graph.ts";
import { outsideUpdate } from "../../conditions/before-after.ts";
import { FIELD, not, withValue } from "../../conditions/logic.ts";
import {
  dependenciesOf,
  hasCan,
  nameOfAction,
  type Dependency,
  type RecordAction,
} from "../../conditions/relations.ts";
import { badRequest } from "../../errors.ts";
import { scopeOf } from "../../rules/rule-scope.ts";
import type { CheckedLink, CheckedRule } from "../../rules/types.ts";
import { groupBy } from "../../utilities/group-by.ts";
import { reachable } from "../../utilities/reachable.ts";
import { forEachInSteps, type Steps } from "../../utilities/steps.ts";
import { quoted } from "../../utilities/suggest.ts";
import type { Delta } from "../delta.ts";
import { asGain, gainsBehind, type Gain } from "./gains.ts";

type Covering = Pick<CheckedRule, "resource" | "action">;

const EFFECTS = ["allow", "deny"] as const;

export function covers(rule: Covering, { action, resource }: RecordAction): boolean {
  const isOnResource = rule.resource === ANY || rule.resource === resource.name;
  return isOnResource && (rule.action === ANY || rule.action === action);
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
  const all = policy.rulesWithCan;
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
    added.filter((it): it is CheckedRule => "condition" in it && hasCan(it.condition)),
  );
  if (!found) return;
  const { action, resource } = found.action;
  throw badRequest(
    `${quoted(action)} on ${resource.name} would depend on itself through "not", "none" or a deny.`,
  );
}

/** Someone's access to what a rule covers has become wider, or narrower. */
interface Shift extends Covering {
  subject: string;
  tenant: string;
  isWider: boolean;
}

/** The same shift may come more than once. */
function* shiftsOf({ before, after, added, removed }: Delta): Generator<Shift> {
  for (const [entries, policy, isAdded] of [
    [added, after, true],
    [removed, before, false],
  ] as const) {
    const behindLinks = new Map<string, Gain[]>();
    const behind = (link: CheckedLink): Gain[] => {
      const key = `${link.role} ${link.tenant} ${makesMember(link)}`;
      if (!behindLinks.has(key)) {
        const gains = EFFECTS.flatMap((effect) => gainsBehind(policy, link, effect));
        const kinds = groupBy(
          gains,
          ({ rule, tenant }) => `${rule.resource} ${rule.action} ${rule.deny} ${tenant}`,
        );
        behindLinks.set(
          key,
          [...kinds.values()].map((alike) => alike[0]!),
        );
      }
      return behindLinks.get(key)!;
    };
    for (const entry of entries) {
      const subject = "member" in entry ? entry.member : entry.subject;
      for (const { rule, tenant } of "member" in entry ? behind(entry) : [asGain(entry)]) {
        const { resource, action, deny } = rule;
        yield { resource, action, subject, tenant, isWider: isAdded !== deny };
      }
    }
  }
}

/** What may be gained through rules that ask, with `can`, about access that has shifted. */
export function* findingGainsThroughCan(delta: Delta): Steps<Gain[]> {
  const { after } = delta;
  const { schema } = after.engine;
  const asking = new Map(after.rulesWithCan.map((it) => [it, dependenciesOfRule(schema, it)]));
  if (asking.size === 0) return [];
  const asked = [
    ...new Map([...asking.values()].flat().map((it) => [nameOfAction(it), it])).values(),
  ];
  // A role's members may have any other role.
  const reaches = ({ subject, tenant }: Shift, rule: CheckedRule): boolean =>
    subject === ANY ||
    isRoleKey(subject) ||
    [subject, rule.subject].some(audienceIn) ||
    reachable([ANY, subject], (name) =>
      after.roles.linksOf(name).flatMap((it) => (overlapOf(it.tenant, tenant) ? it.role : [])),
    ).has(rule.subject);

  const gains = new Map<string, Gain>();
  const found = new Map<string, Shift>();
  const note = (shift: Shift): void => {
    if (asked.some((it) => covers(shift, it))) found.set(Object.values(shift).join(" "), shift);
  };
  yield* forEachInSteps(shiftsOf(delta), note);
  for (const shift of found.values()) {
    yield;
    for (const [rule, dependencies] of asking) {
      const tenant = overlapOf(shift.tenant, rule.tenant);
      if (!tenant) continue;
      for (const dependency of dependencies) {
        if (!covers(shift, dependency) || !reaches(shift, rule)) continue;
        const isWider = shift.isWider !== dependency.isNegated;
        const { resource, action } = rule;
        note({ resource, action, subject: shift.subject, tenant, isWider });
        if (isWider)
          gains.set(`${rule.row.id} ${tenant}`, { rule, tenant, until: Infinity, unless: [] });
      }
    }
  }
  return [...gains.values()];
}
