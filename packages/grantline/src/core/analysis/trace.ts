import { tenantKey } from "../catalog/keys.ts";
import { fieldsOf } from "../catalog/lookup.ts";
import { idIn } from "../catalog/record-id.ts";
import type { Resource } from "../catalog/types.ts";
import { forCaller, knownOfCaller } from "../compile/caller-values.ts";
import type { Permissions } from "../compile/permissions.ts";
import { anyoneAs, type Principal } from "../compile/principal.ts";
import { holdsIn, MAX_ROLE_DEPTH } from "../compile/policy/role-graph.ts";
import { isSide, IS_UPDATE, outsideUpdate, readsUpdate } from "../conditions/before-after.ts";
import { partsOf, substitute, type Known } from "../conditions/logic.ts";
import { mapSignedTests } from "../conditions/unknown-values.ts";
import type { CheckedLink, CheckedRule } from "../rules/types.ts";
import type { Condition, Test } from "../snapshot/format.ts";
import { readValue } from "../snapshot/read-value.ts";

/** One rule that could bear on a check, and how it came out. */
export interface RuleTrace {
  rule: CheckedRule;
  /** The memberships that lead from the user to the rule's role. */
  path: CheckedLink[];
  /** The rule's whole condition for this user, with the ends of those memberships. */
  condition: Condition;
  /** With no record given, a part that reads it has no truth. */
  parts: { condition: Condition; holds: boolean | undefined }[];
  applies: boolean | undefined;
}

export interface Check {
  action: string;
  resource: Resource;
  record: Record<string, unknown> | undefined;
  field: string | undefined;
  now: number;
}

/** What a check says of everything but its record. */
export function knownOfCheck(principal: Principal, { action, resource, field, now }: Check): Known {
  const ofCaller = knownOfCaller(principal);
  return (variable) => {
    if (variable[0] === "now") return now;
    if (variable[0] === "field")
      return field && fieldsOf(resource, action).includes(field) ? field : null;
    if (isSide(variable)) return null;
    return ofCaller(variable);
  };
}

/**
 * The rules behind a decision. They are the ones that the evaluator was given. A test on related
 * rows has no truth unless `answerTo` gives it.
 */
export function traceOf(
  { policy, principal }: Permissions,
  check: Check,
  answerTo: (test: Test, ifUnknown: boolean) => boolean | undefined = () => undefined,
): RuleTrace[] {
  const { action, resource, record, now } = check;
  const ofCheck = knownOfCheck(principal, check);
  const known: Known = (variable) => {
    const attribute = variable[0] === "record" && resource.attributes.get(variable[1]);
    if (!attribute) return ofCheck(variable);
    return record && readValue(record, variable[1].split("."), attribute.type, attribute);
  };
  const truthOf = (condition: Condition, { deny }: CheckedRule): boolean | undefined => {
    const answered = mapSignedTests(
      condition,
      (test, isNegated) => answerTo(test, deny !== isNegated) ?? test,
    );
    const rest = substitute(forCaller(answered, deny, principal), known);
    return typeof rest === "boolean" ? rest : undefined;
  };

  // With the caller's values left open, a rule that fails on them is listed too.
  const open = { ...anyoneAs(principal.key, principal.tenant), id: principal.id };
  const { matches } = policy.residues(open, action, resource);
  const paths = pathsFrom({ policy, principal }, now);
  return matches
    .filter(
      ({ rule }) => rule.record === undefined || !record || rule.record === idIn(resource, record),
    )
    .map(({ rule, condition }) => ({
      rule,
      condition,
      path: paths.get(rule.subject) ?? [],
      parts: partsOf("and", asChecked(rule.condition))
        .filter((part) => part !== true)
        .map((part) => ({ condition: part, holds: truthOf(part, rule) })),
      applies: truthOf(condition, rule),
    }));
}

/** A trace is of a plain check. A rule about updates alone is shown to fail for that reason. */
function asChecked(condition: Condition): Condition {
  return readsUpdate(condition) ? outsideUpdate(condition) || IS_UPDATE : condition;
}

/** The shortest way to each role. One that has ended is given only if there is no other. */
export function pathsFrom(
  { policy, principal }: Pick<Permissions, "policy" | "principal">,
  now: number,
): Map<string, CheckedLink[]> {
  const tenant = tenantKey(principal.tenant);
  const search = (after: number): Map<string, CheckedLink[]> => {
    const paths = new Map<string, CheckedLink[]>([[principal.key, []]]);
    for (const [name, path] of paths) {
      for (const link of path.length < MAX_ROLE_DEPTH ? policy.roles.linksOf(name) : []) {
        if (holdsIn(link, tenant) && after < link.until && !paths.has(link.role))
          paths.set(link.role, [...path, link]);
      }
    }
    return paths;
  };
  return new Map([...search(-Infinity), ...search(now)]);
}
