import { tenantsOf } from "../analysis/membership.ts";
import { traceOf, type Check, type RuleTrace } from "../analysis/trace.ts";
import { actionsOf, resourceNamed } from "../catalog/lookup.ts";
import { quoted, suggest } from "../catalog/suggest.ts";
import { Permissions } from "../compile/permissions.ts";
import { principalOf } from "../compile/request.ts";
import { badRequest } from "../errors.ts";
import { conditionInWords, timeInWords, variableInWords } from "../policy/condition-words.ts";
import { roleName } from "../policy/describe.ts";
import { tenantName } from "../policy/keys.ts";
import { pathsOf } from "../policy/logic.ts";
import { scopeOf } from "../policy/rule-scope.ts";
import { limitPartInWords } from "../policy/sentence.ts";
import type { CheckedLink } from "../policy/types.ts";
import { maskRow } from "../prisma/mask.ts";
import { askDecider } from "../server/deciders.ts";
import { SOME_RECORD } from "../snapshot/evaluator.ts";
import type { Decision } from "../snapshot/format.ts";
import { readAttribute } from "../snapshot/read-attribute.ts";
import type { Desk } from "./desk.ts";
import { describerFor, type Entry } from "./entries.ts";
import { recordAt } from "./records.ts";

const MAX_SHOWN_RULES = 25;

/** What someone asks about. With no record, a record action is asked of "some record". */
export interface Inquiry {
  action: string;
  resource: string;
  record?: string | undefined;
  field?: string | undefined;
}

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

export async function checkFor(
  desk: Desk,
  { action, resource: name, record, field }: Inquiry,
): Promise<Check> {
  const resource = resourceNamed(desk.schema, name);
  if (!actionsOf(resource).includes(action)) {
    throw badRequest(
      `${quoted(action)} is not an action of ${name}. ${suggest(action, actionsOf(resource))}`,
    );
  }
  if (!resource.actions.includes(action) && (record ?? field) !== undefined) {
    throw badRequest(`${quoted(action)} takes no record and no field.`);
  }
  if (field !== undefined && !resource.fields.includes(field)) {
    throw badRequest(
      `${quoted(field)} is not a field of ${name}. ${suggest(field, resource.fields)}`,
    );
  }
  const row = record === undefined ? undefined : await recordAt(desk, resource, record);
  return { action, resource, record: row, field, now: desk.now };
}

export function permissionsAt(desk: Desk, user: { id: string }): Permissions {
  return new Permissions(desk.view.policy, principalOf(desk.schema, user, tenantName(desk.tenant)));
}

export async function userAt(
  { runtime }: Pick<Desk, "runtime">,
  id: string,
): Promise<{ id: string }> {
  const user = (await runtime.usersIn(runtime.store.db)([id])).find((it) => it.id === id);
  if (!user) throw badRequest(`There is no active user ${quoted(id)}.`);
  return user;
}

/** The evaluation that a guard makes. */
export function decide(
  permissions: Permissions,
  { action, resource, record, field, now }: Check,
): Decision {
  const subject = resource.actions.includes(action) ? (record ?? SOME_RECORD) : undefined;
  return permissions.evaluate(action, resource.name, subject, field, now);
}

/** The same, with the action's decider if it has one. */
export async function decideFully(
  { runtime }: Desk,
  user: { id: string },
  permissions: Permissions,
  check: Check,
): Promise<Decision> {
  const { action, resource, record } = check;
  const decision = decide(permissions, check);
  const decider = runtime.deciders.get(`${resource.name}.${action}`);
  if (!decision.allowed || !decider || (!record && resource.actions.includes(action)))
    return decision;
  const question = {
    user,
    tenant: permissions.principal.tenant,
    action,
    resource: resource.name,
    record,
  };
  return (
    (await askDecider(
      decider,
      question,
      runtime.limits.deciderTimeoutMs,
      runtime.reporter.error,
    )) ?? decision
  );
}

export function isMemberAt({ tenant, now }: Desk, { policy, principal }: Permissions): boolean {
  const own = tenantsOf(policy, principal.id, now);
  return principal.tenant === null || own === "all" || own.includes(tenantName(tenant)!);
}

export function pathInWords(path: readonly CheckedLink[], now: number): ExplainedRule["path"] {
  return path.map(({ role, until }) => ({
    role: roleName(role),
    ...(until <= now && { endedAt: timeInWords(until) }),
  }));
}

/** A decision, with the rules behind it and how each part of their conditions came out. */
export async function explain(
  desk: Desk,
  user: { id: string },
  check: Check,
): Promise<Explanation> {
  const permissions = permissionsAt(desk, user);
  const {
    allowed,
    code,
    reason,
    rule: decidedBy,
  } = await decideFully(desk, user, permissions, check);
  const rank = ({ rule, applies }: RuleTrace): number =>
    rule.row.id === decidedBy ? 0 : applies ? 1 : 2;
  const traces = traceOf(permissions, check).sort((a, b) => rank(a) - rank(b));
  const shown = traces.slice(0, MAX_SHOWN_RULES);
  const describe = await describerFor(
    desk,
    shown.map(({ rule }) => rule),
  );
  const valueOf = valuesSeenAt(desk, check);

  const rules = shown.map(({ rule, path, parts, applies }): ExplainedRule => {
    const scope = scopeOf(desk.schema, rule.resource, rule.action);
    const explained = parts.map(({ condition, holds }) => {
      const found = [...new Set(pathsOf(condition))].map(valueOf);
      const text = limitPartInWords(condition, rule.deny) ?? conditionInWords(condition, scope);
      return found.includes(undefined)
        ? { text, holds: null, found: [] }
        : { text, holds: holds ?? null, found: found as string[] };
    });
    const isVeiled = !!check.record && explained.some(({ holds }) => holds === null);
    return {
      entry: describe(rule),
      path: pathInWords(path, check.now),
      applies: isVeiled ? null : (applies ?? null),
      parts: explained,
    };
  });
  return {
    ...{ allowed, code, rules, reason: reason ?? null, decidedBy: decidedBy ?? null },
    isMember: isMemberAt(desk, permissions),
    isAboutSome: !check.record && check.resource.actions.includes(check.action),
    moreRules: traces.length - shown.length,
  };
}

/** Says what the record holds at a path, unless that is hidden from the asker. */
function valuesSeenAt(
  { judge, schema }: Desk,
  { resource, record }: Check,
): (path: string) => string | undefined {
  const seen = record && judge ? maskRow(schema, judge.decide, resource, record) : record;
  return (path) => {
    const { type } = resource.attributes.get(path)!;
    const value = seen && readAttribute(seen, path.split("."), type);
    if (value === undefined) return undefined;
    const words =
      value === null
        ? "empty"
        : type === "relation"
          ? "set"
          : type === "date"
            ? timeInWords(value as number)
            : type === "string"
              ? `“${String(value).slice(0, 100)}”`
              : String(value);
    return `${variableInWords(["record", path])} is ${words}`;
  };
}
