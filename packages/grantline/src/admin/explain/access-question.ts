import { belongsTo } from "../../core/analysis/membership.ts";
import type { Check } from "../../core/analysis/trace.ts";
import { actionsOf, resourceNamed } from "../../core/catalog/lookup.ts";
import { isInScopes } from "../../core/catalog/scopes.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { variablesOf } from "../../core/conditions/logic.ts";
import { badRequest } from "../../core/errors.ts";
import { SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import { RelatedAnswers } from "../../data/sql/conditions/related-answers.ts";
import { askDecider } from "../../server/access/deciders.ts";
import type { AdminRequest } from "../admin-request.ts";
import { recordAt } from "./records.ts";

/** What someone asks about. With no record, a record action is asked of "some record". */
export interface AccessQuestion {
  action: string;
  resource: string;
  record?: string | undefined;
  field?: string | undefined;
}

export async function checkFor(
  admin: AdminRequest,
  { action, resource: name, record, field }: AccessQuestion,
): Promise<Check> {
  const resource = resourceNamed(admin.schema, name);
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
  const row = record === undefined ? undefined : await recordAt(admin, resource, record);
  return { action, resource, record: row, field, now: admin.now };
}

/** The evaluation that a guard makes. */
export function decide(
  permissions: Permissions,
  { action, resource, record, field, now }: Check,
): Decision {
  const subject = resource.actions.includes(action) ? (record ?? SOME_RECORD) : undefined;
  return permissions.evaluate(action, resource.name, subject, field, now);
}

/** The same, with the database's answers where the rules read related rows. */
async function decideWithDatabase(
  admin: AdminRequest,
  permissions: Permissions,
  check: Check,
): Promise<Decision> {
  const { action, resource, record, field, now } = check;
  const decision = decide(permissions, check);
  const open = permissions.openTests(action, resource.name);
  if (decision.code !== "pending" || !record || !open) return decision;
  // An outsider's attributes are left open, and SQL cannot do without them.
  if (open.tests.flatMap(variablesOf).some(([kind]) => kind === "user")) return decision;
  const related = new RelatedAnswers(permissions, now);
  await admin.read((db) => related.fetch(db, [[action, resource.name, record]]));
  return related.decide(action, resource.name, record, field);
}

/** The same, with the action's decider if it has one. */
export async function decideFully(
  admin: AdminRequest,
  user: { id: string } | null,
  permissions: Permissions,
  check: Check,
): Promise<Decision> {
  const { runtime } = admin;
  const { action, resource, record } = check;
  const decision = await decideWithDatabase(admin, permissions, check);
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

/** To spread into an answer. It is empty for a caller with no scopes, or with one that covers this. */
export function scopeRemark(
  { principal: { scopes } }: Permissions,
  action: string,
  resource: string,
): { isOutOfScope?: true } {
  return scopes && !isInScopes(scopes, action, resource) ? { isOutOfScope: true } : {};
}

export function isMemberAt({ now }: AdminRequest, { policy, principal }: Permissions): boolean {
  return principal.id !== "" && belongsTo(policy, principal, now);
}
