import { traceOf, type Check, type RuleTrace } from "../../core/analysis/trace.ts";
import type { AttributeType } from "../../core/catalog/attributes.ts";
import { conditionInWords, listInWords } from "../../core/conditions/condition-words.ts";
import { pathsOf } from "../../core/conditions/logic.ts";
import { timeInWords } from "../../core/conditions/time-words.ts";
import { variableInWords } from "../../core/conditions/variable-words.ts";
import { roleName } from "../../core/rules/describe.ts";
import { scopeOf } from "../../core/rules/rule-scope.ts";
import { limitPartInWords } from "../../core/rules/sentence.ts";
import type { CheckedLink } from "../../core/rules/types.ts";
import type { Decision, Scalar } from "../../core/snapshot/format.ts";
import { readValue } from "../../core/snapshot/read-value.ts";
import { maskRow } from "../../data/reads/mask.ts";
import type { AdminRequest } from "../admin-request.ts";
import { describerFor, type Entry } from "../entries.ts";
import { decideFully, isMemberAt, permissionsAt } from "./access-question.ts";

const MAX_SHOWN_RULES = 25;

export interface ExplainedRule {
  entry: Entry;
  /** The roles from the person to the rule. One with `endedAt` has lapsed. */
  path: { role: string; endedAt?: string }[];
  /** Null where that depends on the record, or on a field that is hidden from the asker. */
  applies: boolean | null;
  parts: { text: string; holds: boolean | null; found: string[] }[];
}

export interface Explanation extends Pick<Decision, "allowed" | "code"> {
  /** What the person would be told. */
  reason: string | null;
  isMember: boolean;
  /** Whether it was asked of "some record", which authorizes nothing. */
  isAboutSome: boolean;
  /** The id of the deciding rule, which comes first. */
  decidedBy: number | null;
  rules: ExplainedRule[];
  moreRules: number;
}

export function pathInWords(
  path: readonly CheckedLink[],
  { now, timeZone }: AdminRequest,
): ExplainedRule["path"] {
  return path.map(({ role, until }) => ({
    role: roleName(role),
    ...(until <= now && { endedAt: timeInWords(until, timeZone) }),
  }));
}

/** A decision, with the rules behind it and how each part of their conditions came out. */
export async function explain(
  admin: AdminRequest,
  user: { id: string },
  check: Check,
): Promise<Explanation> {
  const permissions = permissionsAt(admin, user);
  const {
    allowed,
    code,
    reason,
    rule: decidedBy,
  } = await decideFully(admin, user, permissions, check);
  const valueOf = valuesSeenAt(admin, check);
  // The order must not tell what a veiled rule's outcome does not.
  const rank = ({ rule, applies }: RuleTrace): number => {
    if (rule.row.id === decidedBy) return 0;
    const isVeiled = !!check.record && pathsOf(rule.condition).some((it) => !valueOf(it));
    return applies && !isVeiled ? 1 : 2;
  };
  const traces = traceOf(permissions, check).sort((a, b) => rank(a) - rank(b));
  const shown = traces.slice(0, MAX_SHOWN_RULES);
  const describe = await describerFor(
    admin,
    shown.map(({ rule }) => rule),
  );

  const rules = shown.map(({ rule, path, parts, applies }): ExplainedRule => {
    const scope = scopeOf(admin.schema, rule.resource, rule.action);
    const explained = parts.map(({ condition, holds }) => {
      const found = [...new Set(pathsOf(condition))].map(valueOf);
      const text =
        limitPartInWords(condition, rule.deny, check.resource, admin.timeZone) ??
        conditionInWords(condition, scope, admin.timeZone);
      return found.includes(undefined)
        ? { text, holds: null, found: [] }
        : { text, holds: holds ?? null, found: found as string[] };
    });
    const isVeiled = !!check.record && explained.some(({ holds }) => holds === null);
    return {
      entry: describe(rule),
      path: pathInWords(path, admin),
      applies: isVeiled ? null : (applies ?? null),
      parts: explained,
    };
  });
  return {
    allowed,
    code,
    rules,
    reason: reason ?? null,
    decidedBy: decidedBy ?? null,
    isMember: isMemberAt(admin, permissions),
    isAboutSome: !check.record && check.resource.actions.includes(check.action),
    moreRules: traces.length - shown.length,
  };
}

/** Says what the record holds at a path, unless that is hidden from the asker. */
function valuesSeenAt(
  { decisions, schema, timeZone }: AdminRequest,
  { resource, record }: Check,
): (path: string) => string | undefined {
  const seen = record && decisions ? maskRow(schema, decisions.decide, resource, record) : record;
  return (path) => {
    const attribute = resource.attributes.get(path)!;
    const { type } = attribute;
    const value = seen && readValue(seen, path.split("."), type, attribute);
    if (value === undefined) return undefined;
    return `${variableInWords(["record", path], { schema, resource, fields: [] })} is ${valueInWords(value, type, timeZone)}`;
  };
}

function valueInWords(
  value: Scalar | Scalar[],
  type: AttributeType,
  timeZone: string | undefined,
): string {
  if (Array.isArray(value))
    return (
      listInWords(
        value.map((it) => valueInWords(it, type, timeZone)),
        "and",
      ) || "empty"
    );
  if (value === null) return "empty";
  if (type === "relation") return "set";
  if (type === "date") return timeInWords(value as number, timeZone);
  return type === "string" ? `“${String(value).slice(0, 100)}”` : String(value);
}
