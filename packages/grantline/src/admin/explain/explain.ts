import { traceOf, type Check, type RuleTrace } from "../../core/analysis/trace.ts";
import type { AttributeType } from "../../core/catalog/attributes.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { conditionInWords, listInWords } from "../../core/conditions/words/condition-words.ts";
import { isRelationTest, pathsOf, testsOf } from "../../core/conditions/logic.ts";
import { hasRelationTest } from "../../core/conditions/relations.ts";
import { timeInWords } from "../../core/conditions/words/time-words.ts";
import { variableInWords } from "../../core/conditions/words/variable-words.ts";
import { roleName } from "../../core/rules/describe.ts";
import { scopeOf } from "../../core/rules/rule-scope.ts";
import { limitPartInWords } from "../../core/rules/sentence.ts";
import type { CheckedLink } from "../../core/rules/types.ts";
import type { Condition, Decision, Scalar, Test } from "../../core/snapshot/format.ts";
import { readValue } from "../../core/snapshot/read-value.ts";
import { maskRow } from "../../data/reads/mask.ts";
import type { AdminRequest } from "../admin-request.ts";
import { describerFor, type Entry } from "../entries.ts";
import { tableOfRow } from "../table-roles.ts";
import { decideFully, isMemberAt, scopeRemark } from "./access-question.ts";
import type { AskedCaller } from "./asked-caller.ts";
import { ChainFinder, type Chain } from "./chain.ts";
import { RelatedTests } from "./related-tests.ts";

const MAX_SHOWN_RULES = 25;
/** Each takes a few statements. The parts after these have their outcome alone. */
const MAX_CHAINS = 10;

export interface ExplainedRule {
  entry: Entry;
  /** The roles from the person to the rule. One with `endedAt` has lapsed, and one with `table` comes from there. */
  path: { role: string; endedAt?: string; table?: string }[];
  /** Null where that depends on the record, or on something that is hidden from the asker. */
  applies: boolean | null;
  parts: { text: string; holds: boolean | null; found: string[]; chain?: Chain }[];
}

export interface Explanation extends Pick<Decision, "allowed" | "code"> {
  /** What the person would be told. */
  reason: string | null;
  isMember: boolean;
  /** Present if the caller's scopes deny it, whatever the rules say. */
  isOutOfScope?: true;
  /** Whether it was asked of "some record", which authorizes nothing. */
  isAboutSome: boolean;
  /**
   * Whether a rule reads related rows that are hidden from the asker. `decidedBy`, `code` and `reason`
   * then tell only of the other rules.
   */
  isPartlyHidden: boolean;
  /** The id of the deciding rule, which comes first. */
  decidedBy: number | null;
  rules: ExplainedRule[];
  moreRules: number;
}

export function pathInWords(
  path: readonly CheckedLink[],
  { now, timeZone, schema }: AdminRequest,
): ExplainedRule["path"] {
  return path.map(({ role, until, row }) => ({
    role: roleName(role),
    ...tableOfRow(schema, row),
    ...(until <= now && { endedAt: timeInWords(until, timeZone) }),
  }));
}

/** A decision, with the rules behind it and how each part of their conditions came out. */
export async function explain(
  { admin, user, permissions }: AskedCaller,
  check: Check,
): Promise<Explanation> {
  const related = new RelatedTests(admin, permissions, check);
  const valueOf = valuesSeenAt(admin, check);
  const hiddenPathsOf = (condition: Condition): string[] =>
    ownPathsOf(condition).filter((path) => !valueOf(path));
  const isVeiled = (condition: Condition): boolean =>
    hiddenPathsOf(condition).length > 0 || related.isVeiled(condition);
  const readsHiddenRows = ({ rule: { condition } }: RuleTrace): boolean =>
    related.isVeiled(condition) ||
    hiddenPathsOf(condition).some((path) => check.resource.relations.has(path.split(".")[0]!));

  const traces = await answeredTraces(permissions, check, related);
  const isKnownToApply = ({ rule, applies }: RuleTrace): boolean =>
    !!applies && !(check.record && isVeiled(rule.condition));
  const isPartlyHidden =
    !!check.record && check.resource.asksDatabase && traces.some(readsHiddenRows);
  const decision = await decideFully(admin, user, permissions, check);
  const {
    allowed,
    code,
    reason,
    rule: decidedBy,
  } = isPartlyHidden ? asFarAsSeen(decision, traces.filter(isKnownToApply)) : decision;

  // The order must not tell what a veiled rule's outcome does not.
  const rank = (trace: RuleTrace): number =>
    trace.rule.row.id === decidedBy ? 0 : isKnownToApply(trace) ? 1 : 2;
  const shown = traces.sort((a, b) => rank(a) - rank(b)).slice(0, MAX_SHOWN_RULES);
  const describe = await describerFor(
    admin,
    shown.map(({ rule }) => rule),
  );
  const chains = new ChainFinder(admin, related, check);
  let chainsLeft = MAX_CHAINS;

  const rules: ExplainedRule[] = [];
  for (const { rule, path, parts, applies } of shown) {
    const scope = scopeOf(admin.schema, rule.resource, rule.action);
    const explained: ExplainedRule["parts"] = [];
    for (const { condition, holds } of parts) {
      const text =
        limitPartInWords(condition, rule.deny, check.resource, admin.timeZone) ??
        conditionInWords(condition, scope, admin.timeZone);
      if (holds === undefined || isVeiled(condition)) {
        explained.push({ text, holds: null, found: [] });
        continue;
      }
      const found = ownPathsOf(condition).map((it) => valueOf(it)!);
      const hasChain = check.record && hasRelationTest(condition) && chainsLeft-- > 0;
      const chain =
        hasChain && (await chains.chainOf(related.withoutLacked(condition, rule.deny), holds));
      explained.push({ text, holds, found, ...(chain && { chain }) });
    }
    const isOpen = !!check.record && explained.some(({ holds }) => holds === null);
    rules.push({
      entry: describe(rule),
      path: pathInWords(path, admin),
      applies: isOpen ? null : (applies ?? null),
      parts: explained,
    });
  }
  return {
    allowed,
    code,
    rules,
    reason: reason ?? null,
    isPartlyHidden,
    decidedBy: decidedBy ?? null,
    isMember: isMemberAt(admin, permissions),
    ...scopeRemark(permissions, check.action, check.resource.name),
    isAboutSome: !check.record && check.resource.actions.includes(check.action),
    moreRules: traces.length - shown.length,
  };
}

/** With the database's answer to each test on related rows that the asker may know of. */
async function answeredTraces(
  permissions: Permissions,
  check: Check,
  related: RelatedTests,
): Promise<RuleTrace[]> {
  const traces = traceOf(permissions, check);
  // What the request lacks counts one way in an allow, and the other in a deny.
  const settled = (test: Test, isDeny: boolean): Condition => related.withoutLacked(test, isDeny);
  const all = traces.flatMap((trace) =>
    [trace, ...trace.parts]
      .flatMap(({ condition }) => testsOf(condition))
      .filter((test) => isRelationTest(test) && !related.isVeiled(test))
      .flatMap((test) => [settled(test, true), settled(test, false)]),
  );
  if (!check.record || all.length === 0) return traces;
  const tests = [...new Map(all.map((test) => [JSON.stringify(test), test])).values()];
  const found = await related.answer(tests, check.resource, check.record);
  const answers = new Map(tests.map((test, at) => [JSON.stringify(test), found[at]]));
  return traceOf(permissions, check, (test, ifUnknown) =>
    isRelationTest(test) ? answers.get(JSON.stringify(settled(test, ifUnknown))) : undefined,
  );
}

/** Which rule decided, and with what message, would tell how the veiled ones came out. */
function asFarAsSeen(
  { allowed, code, ...rest }: Decision,
  applying: readonly RuleTrace[],
): Decision {
  if (code === "decider" || code === "bad-record") return { allowed, code, ...rest };
  const row = applying.find(({ rule }) => rule.deny !== allowed)?.rule.row;
  return {
    allowed,
    code: allowed ? "allowed" : row ? "denied" : "no-rule",
    ...(row && { rule: row.id }),
    ...(!allowed && row?.reason && { reason: row.reason }),
  };
}

/** The paths that a condition reads from the record in hand, and not from the database. */
function ownPathsOf(condition: Condition): string[] {
  return [...new Set(testsOf(condition).flatMap((it) => (isRelationTest(it) ? [] : pathsOf(it))))];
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
