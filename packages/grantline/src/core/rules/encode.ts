import {
  ANY,
  assertStorable,
  domainOf,
  granteeKey,
  MAX_NAME_LENGTH,
  recordKey,
  storedName,
} from "../catalog/keys.ts";
import type { Schema } from "../catalog/types.ts";
import { readStoredCondition, readWrittenCondition } from "../conditions/check/check-condition.ts";
import { and, compare, FIELD, isIn, NOW, pathsOf } from "../conditions/logic.ts";
import type { Scope } from "../conditions/check/operands.ts";
import { storedCondition } from "../conditions/print-condition.ts";
import { parseTime, TIME_HINT } from "../conditions/time.ts";
import { badRequest } from "../errors.ts";
import type { Condition } from "../snapshot/format.ts";
import { ExpressionError } from "../syntax/syntax.ts";
import { quoted, suggest } from "../utilities/suggest.ts";
import { assertFitsAudience } from "./audience-rules.ts";
import { HAS_RECORD, recordIdIn, recordText, scopeOf } from "./rule-scope.ts";
import { joinTransition } from "./transition.ts";
import type { Membership, RowContent, Rule } from "./types.ts";

export const MAX_REASON_LENGTH = 500;

/** Checks a rule against the catalog and gives its row. `limit` narrows the rule further. */
export function encodeRule(schema: Schema, rule: Rule, limit: Condition = true): RowContent {
  const { effect, resource, action, record, reason } = rule;
  if (effect !== "allow" && effect !== "deny") throw badRequest("The effect is allow or deny.");
  const scope = scopeOf(schema, resource, action);
  const id = record === undefined ? undefined : recordText(scope, record);
  const object =
    id === undefined
      ? resource
      : recordKey(resource, recordIdIn(scope, assertStorable("record id", id, MAX_NAME_LENGTH)));
  const condition = encodeCondition(rule, scope, limit);
  return {
    ptype: "p",
    values: [
      granteeKey(rule.to),
      storedTenant(schema, rule.tenant),
      object,
      action,
      condition,
      effect,
    ],
    reason: reason === undefined ? null : assertStorable("reason", reason, MAX_REASON_LENGTH),
    source: null,
  };
}

export function encodeMembership(schema: Schema, membership: Membership): RowContent {
  const { member, role, tenant, until } = membership;
  if ("audience" in member) throw badRequest("An audience has rules, and no roles.");
  const domain = domainOf(storedTenant(schema, tenant), endOf(until));
  const values = [granteeKey(member), granteeKey({ role }), domain, "", "", ""];
  return { ptype: "g", values, reason: null, source: null };
}

export function storedTenant(schema: Schema, tenant: string | undefined): string {
  if (tenant === undefined) return ANY;
  if (!schema.hasTenants) throw badRequest("No resource in the catalog has a tenant.");
  return storedName("tenant", tenant);
}

function endOf(until: Date | string | undefined): number {
  if (until === undefined) return Infinity;
  const time = parseTime(until);
  if (time !== undefined && time >= 0) return time;
  throw badRequest(`The end ${quoted(until)} is not a time since 1970. ${TIME_HINT}`);
}

function encodeCondition(rule: Rule, scope: Scope, limit: Condition): string {
  try {
    const end = endOf(rule.until);
    const when = rule.when === undefined || readWrittenCondition(rule.when, scope);
    const condition = and([
      fieldsCondition(rule, scope),
      end === Infinity || compare("lt", NOW, end),
      joinTransition({ when, after: afterCondition(rule, scope) }, rule.effect === "deny"),
      limit,
    ]);
    const [subject, deny] = [granteeKey(rule.to), rule.effect === "deny"];
    assertFitsAudience(scope.schema, { ...rule, subject, deny, condition });
    const text = storedCondition(condition, scope, deny);
    // What cannot be read back must never be stored.
    readStoredCondition(text, scope, deny);
    const needsGuard = rule.action === ANY && pathsOf(condition).length > 0;
    return needsGuard ? `${HAS_RECORD} && (${text})` : text;
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw badRequest(`The condition is not valid. ${error.message}`);
  }
}

function afterCondition({ after }: Rule, scope: Scope): Condition | undefined {
  if (after === undefined) return undefined;
  if (!scope.canUpdate)
    throw badRequest(
      "A rule with `after` needs one resource and one action that changes a record.",
    );
  try {
    return readWrittenCondition(String(after), scope);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw badRequest(`The condition after the change is not valid. ${error.message}`);
  }
}

function fieldsCondition({ effect, action, fields }: Rule, scope: Scope): Condition {
  if (fields === undefined) return true;
  if (!scope.resource || action === ANY) {
    throw badRequest("A rule for fields needs one resource and one action on its records.");
  }
  for (const field of fields.filter((it) => !scope.fields.includes(it))) {
    const problem = scope.resource.fields.includes(field)
      ? "is not hideable in the catalog"
      : `is not a field of ${scope.resource.name}`;
    throw badRequest(`${quoted(field)} ${problem}. ${suggest(field, scope.fields)}`);
  }
  const sorted = [...fields].sort();
  // No field means the record as a whole, which an allow for some fields must let through.
  if (effect === "allow") return scope.fields.length === 0 || isIn(FIELD, [null, ...sorted]);
  if (sorted.length === 0) throw badRequest("A deny rule for fields needs at least one field.");
  return isIn(FIELD, sorted);
}
