import { tenantKey } from "../catalog/keys.ts";
import { fieldsOf } from "../catalog/lookup.ts";
import { idIn } from "../catalog/record-id.ts";
import type { Resource } from "../catalog/types.ts";
import type { Permissions } from "../compile/permissions.ts";
import { partialRequest } from "../compile/request.ts";
import { holdsIn, MAX_ROLE_DEPTH } from "../compile/role-graph.ts";
import { isSide, IS_UPDATE, outsideUpdate, readsUpdate } from "../conditions/before-after.ts";
import { partsOf, substitute, type Known } from "../conditions/logic.ts";
import type { CheckedLink, CheckedRule } from "../rules/types.ts";
import type { Condition } from "../snapshot/format.ts";
import { readValue } from "../snapshot/read-value.ts";

/** One rule that could bear on a check, and how it came out. */
export interface RuleTrace {
  rule: CheckedRule;
  /** The memberships that lead from the user to the rule's role. */
  path: CheckedLink[];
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

/** The rules behind a decision. They are the ones that the evaluator was given. */
export function traceOf({ policy, principal }: Permissions, check: Check): RuleTrace[] {
  const { action, resource, record, field, now } = check;
  const ofUser = partialRequest(principal, action, resource).known;
  const known: Known = (variable) => {
    if (variable[0] === "now") return now;
    if (variable[0] === "field")
      return field && fieldsOf(resource, action).includes(field) ? field : null;
    if (isSide(variable)) return null;
    if (variable[0] === "user") return ofUser(variable);
    const attribute = variable[0] === "record" && resource.attributes.get(variable[1]);
    if (!attribute) return undefined;
    return record && readValue(record, variable[1].split("."), attribute.type, attribute);
  };
  const truthOf = (condition: Condition): boolean | undefined => {
    const rest = substitute(condition, known);
    return typeof rest === "boolean" ? rest : undefined;
  };

  // With the user's attributes left open, a rule that fails on them is listed too.
  const { matches } = policy.residues({ ...principal, attributes: new Map() }, action, resource);
  const paths = pathsFrom({ policy, principal }, now);
  return matches
    .filter(
      ({ rule }) => rule.record === undefined || !record || rule.record === idIn(resource, record),
    )
    .map(({ rule, condition }) => ({
      rule,
      path: paths.get(rule.subject) ?? [],
      parts: partsOf("and", asChecked(rule.condition))
        .filter((part) => part !== true)
        .map((part) => ({ condition: part, holds: truthOf(part) })),
      applies: truthOf(condition),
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
