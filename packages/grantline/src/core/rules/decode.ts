import { audienceIn } from "../catalog/audiences.ts";
import { ANY, granteeOf, isRoleKey, splitDomain, unescapeName } from "../catalog/keys.ts";
import type { Schema } from "../catalog/types.ts";
import { readStoredCondition } from "../conditions/check/check-condition.ts";
import { pathsOf } from "../conditions/logic.ts";
import type { Scope } from "../conditions/check/operands.ts";
import { isTime } from "../conditions/time.ts";
import type { Condition } from "../snapshot/format.ts";
import { quoted } from "../utilities/suggest.ts";
import { assertFitsAudience } from "./audience-rules.ts";
import { PackedRow, PackedRule } from "./packed-rows.ts";
import { HAS_RECORD, recordIdIn, scopeOf } from "./rule-scope.ts";
import type { CheckedLink, CheckedRule, Row, UnreadableRow } from "./types.ts";

export type DecodedRow = CheckedRule | CheckedLink | UnreadableRow;

export interface DecodedRows {
  rules: readonly CheckedRule[];
  links: readonly CheckedLink[];
  unreadable: readonly UnreadableRow[];
}

/** Most rules share their condition with others. This has the latest whole rule for each effect and text. */
type Earlier = Map<Scope, Map<string, CheckedRule>>;

/** Checks rows against the format and the catalog. A bad row affects no other. */
export function rowDecoder(schema: Schema): (row: Row) => DecodedRow {
  const earlier: Earlier = new Map();
  return (row) => {
    try {
      if (row.ptype === "p") return decodeRule(schema, row, earlier);
      if (row.ptype === "g") return decodeLink(row);
      throw new Error(`The row type ${quoted(row.ptype)} is neither "p" nor "g".`);
    } catch (error) {
      return { row, problem: (error as Error).message };
    }
  };
}

function decodeRule(schema: Schema, row: Row, earlier: Earlier): CheckedRule {
  const [subject = "", tenant = "", object = "", action = "", text = "", effect = ""] = row.values;
  if (effect !== "allow" && effect !== "deny") {
    throw new Error(`The effect ${quoted(effect)} is neither "allow" nor "deny".`);
  }
  assertGrantee(subject);
  assertTenant(tenant);
  const [resource = "", key, extra] = object.includes("/") ? object.split("/") : [object];
  const scope = scopeOf(schema, resource, action);
  const id = key === undefined ? undefined : unescapeName(key);
  if (key !== undefined && (id === undefined || extra !== undefined)) {
    throw new Error(`${quoted(object)} does not name one record. Percent-encode its id.`);
  }

  if (!earlier.has(scope)) earlier.set(scope, new Map());
  const known = earlier.get(scope)!;
  const [deny, said] = [effect === "deny", effect + text];
  const like = known.get(said);
  const condition = like ? like.condition : decodeCondition(text, { action, deny }, scope);
  assertFitsAudience(schema, { subject, deny, resource, action, condition });
  const record = id === undefined ? undefined : recordIdIn(scope, id);
  // Casbin compares the text, which no record's key would equal.
  if (record !== undefined && String(record) !== id)
    throw new Error(`The record's id is stored as ${quoted(record)}. Write it so.`);
  if (row instanceof PackedRow && like?.tenant === tenant) return new PackedRule(row, like, record);
  // The catalog's string, so that rows do not each keep a copy.
  const name = scope.resource?.name ?? resource;
  const rule = { row, deny, subject, tenant, resource: name, action, record, condition };
  known.set(said, rule);
  return rule;
}

function decodeCondition(
  text: string,
  { action, deny }: Pick<CheckedRule, "action" | "deny">,
  scope: Scope,
): Condition {
  const guard = `${HAS_RECORD} && `;
  const rest = text.slice(guard.length);
  const guarded = text.startsWith(guard) && isOneGroup(rest);
  const condition = readStoredCondition(guarded ? rest : text, scope, deny);
  const readsRecord = pathsOf(condition).length > 0;
  const mayLackRecord = action === ANY && !!scope.resource?.collection.length;
  if (guarded ? !readsRecord : readsRecord && mayLackRecord) {
    throw new Error(`Write a condition on the record, and no other, as "${guard}(…)" under "*".`);
  }
  return condition;
}

/** Whether the first bracket closes at the very end. Stored strings hold no brackets. */
function isOneGroup(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === "(") depth++;
    else if (text[index] === ")") depth--;
    if (depth === 0) return index > 0 && index === text.length - 1;
  }
  return false;
}

function decodeLink(row: Row): CheckedLink {
  const [member = "", role = "", domain = "", ...extra] = row.values;
  const { tenant, time } = splitDomain(domain);
  assertGrantee(member);
  if (audienceIn(member)) throw new Error("An audience has rules, and no roles.");
  assertGrantee(role);
  if (!isRoleKey(role)) throw new Error(`${quoted(role)} is not a role.`);
  assertTenant(tenant);
  if (time !== Infinity && !isTime(time)) throw new Error(`${time} is not a time in milliseconds.`);
  if (extra.some((value) => value !== "")) throw new Error("A membership has three values.");
  return { row, member, role, tenant, until: time };
}

function assertGrantee(key: string): void {
  if (granteeOf(key)) return;
  throw new Error(`${quoted(key)} is not "user:" or "role:" with a percent-encoded name.`);
}

function assertTenant(key: string): void {
  if (key === ANY || unescapeName(key) !== undefined) return;
  throw new Error(`The tenant ${quoted(key)} is not "*" or a percent-encoded name.`);
}
