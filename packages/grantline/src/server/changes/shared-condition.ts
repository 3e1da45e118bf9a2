import { Permissions } from "../../core/compile/permissions.ts";
import { readsUpdate } from "../../core/conditions/before-after.ts";
import { mapTests, testsOf } from "../../core/conditions/logic.ts";
import { hasCan, type RecordAction } from "../../core/conditions/relations.ts";
import { readsRequest } from "../../core/conditions/unknown-values.ts";
import { badRequest } from "../../core/errors.ts";
import type { Condition } from "../../core/snapshot/format.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { answerConditions } from "../../data/sql/conditions/answer-conditions.ts";
import { ConditionSql } from "../../data/sql/conditions/condition-sql.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";

/**
 * When the sharer has an action. In a share, a `can` would ask about its recipient, so each is
 * replaced by what it says of the sharer now. The context and the tenant's facts stay open: a token
 * must not be stored, and a plan may change.
 */
export async function withOwnCanAnswered(
  { permissions, now }: RequestDecisions,
  tx: Queryable,
  { action, resource }: RecordAction,
  record: object,
): Promise<Condition> {
  const { policy, principal } = permissions;
  const open = new Permissions(policy, { ...principal, context: undefined, facts: undefined });
  const granted = open.granted(action, resource);
  const tests = testsOf(granted).filter(hasCan);
  if (tests.length === 0) return granted;
  if (tests.some(readsUpdate))
    throw badRequest(`${quoted(action)} cannot be shared: what it may change depends on who asks.`);
  if (tests.some(readsRequest))
    throw badRequest(`${quoted(action)} cannot be shared: its related rows depend on the request.`);
  const builder = new ConditionSql(permissions, now, { isForFew: true });
  const [answers] = await answerConditions(tx, builder, resource, tests, [{ record }]);
  return mapTests(granted, (test) => answers![tests.indexOf(test)] ?? test);
}
