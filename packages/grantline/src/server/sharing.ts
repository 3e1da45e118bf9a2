import { Permissions, RECORD_ID } from "../compile/permissions.ts";
import type { Policy } from "../compile/policy.ts";
import { badRequest, GrantlineError } from "../errors.ts";
import { OBJECT_COLUMN } from "../policy/columns.ts";
import { describeRule } from "../policy/describe.ts";
import { encodeRule } from "../policy/encode.ts";
import { granteeKey, recordKey, tenantKey, userKey } from "../policy/keys.ts";
import { and, compare, not, withoutPastDeadlines, withValue } from "../policy/logic.ts";
import { parseTime } from "../policy/time.ts";
import type { CheckedRule, Rule } from "../policy/types.ts";
import type { Id } from "../prisma/table.ts";
import type { Queryable } from "../store/database.ts";
import type { Draft } from "../store/draft.ts";
import { scopeForChanging } from "../store/policy-store.ts";
import { editPolicy } from "./edit-policy.ts";
import { Judge } from "./judge.ts";
import { assertNamesExist } from "./known-names.ts";
import { tableOf } from "./table-of.ts";
import type { ListedShare, Share } from "./types.ts";

/** The implementation of `Sharing`, with plain strings for the catalog's types. */
export function sharingOf(judge: Judge) {
  const { runtime, now } = judge;
  const { principal, schema } = judge.permissions;
  const author = userKey(principal.id);

  const scope = scopeForChanging([tenantKey(principal.tenant)]);

  /** Requires `share` and these actions on a record, under the policy that is about to be changed. */
  async function authorize(
    { view }: Draft,
    tx: Queryable,
    name: string,
    id: Id,
    actions: string[],
  ) {
    const table = tableOf(judge, tx, name);
    const [row] = await table.findAll([id]);
    const permissions = new Permissions(view.policy, principal);
    const latest = new Judge(runtime, permissions, { ...judge.occasion, head: view.head });
    judge.consult("share", name);
    await latest.confirm(["share", ...actions].map((action) => [action, name, row]));
    const refused = ["share", ...actions].find(
      (action) => !latest.decide(action, name, row).allowed,
    );
    if (refused !== undefined) latest.require(refused, name, row);
    judge.record(latest.decide("share", name, row), "share", name, row, undefined, true);
    return { resource: table.resource, permissions };
  }

  const sharesIn = (policy: Policy, name: string, id: Id): CheckedRule[] =>
    policy
      .rulesWith(OBJECT_COLUMN, recordKey(name, id))
      .filter((rule) => !rule.deny && rule.tenant === tenantKey(principal.tenant));

  return {
    share(name: string, id: Id, { action: given, to, until }: Share<string>) {
      const actions = [given].flat();
      return editPolicy(runtime, scope, async (draft, tx) => {
        const { resource, permissions } = await authorize(draft, tx, name, id, actions);
        const grantee = granteeKey(to);
        if (grantee === author) throw badRequest("You cannot share with yourself.");
        if ((parseTime(until) ?? Infinity) <= now)
          throw badRequest("The end must be in the future.");

        for (const action of actions) {
          if (!resource.actions.includes(action))
            throw badRequest("Only a record action can be shared.");
          // The sharer's own conditions, hidden fields and end date go with the share.
          const own = withValue(permissions.granted(action, resource), RECORD_ID, id);
          const limit = withoutPastDeadlines(own, now);
          const tenant = principal.tenant ?? undefined;
          const rule: Rule = {
            effect: "allow",
            to,
            resource: name,
            action,
            record: id,
            tenant,
            until,
          };
          for (const earlier of sharesIn(draft.policy, name, id)) {
            if (earlier.subject === grantee && earlier.action === action) draft.remove(earlier.row);
          }
          // Through a role that they hold, the sharer would keep the record after losing their access.
          const notSharer = "user" in to || not(compare("eq", ["user", "id"], principal.id));
          draft.add(encodeRule(schema, rule, and([limit, notSharer])));
        }
        await assertNamesExist(runtime, draft, tx);
        return { author, note: "Shared a record" };
      });
    },

    async shares(name: string, id: Id): Promise<ListedShare[]> {
      const { policy } = judge.permissions;
      const [row] = await tableOf(judge, runtime.store.db, name).findAll([id]);
      await judge.confirm([["share", name, row]]);
      judge.require("share", name, row);
      return sharesIn(policy, name, id).map((rule) => {
        const { id, to, action, until } = describeRule(schema, rule);
        return { id, to, action, ...(until && { until }) };
      });
    },

    unshare(name: string, id: Id, shareIds: number | readonly number[]) {
      return editPolicy(runtime, scope, async (draft, tx) => {
        await authorize(draft, tx, name, id, []);
        const known = new Set(sharesIn(draft.policy, name, id).map(({ row }) => row.id));
        const ids = [...new Set([shareIds].flat())];
        if (!ids.every((it) => known.has(it)))
          throw new GrantlineError("CONFLICT", "There is no such share to remove.");
        draft.apply(ids.map((it) => ({ type: "removeRow", id: it })));
        return { author, note: "Stopped sharing a record" };
      });
    },
  };
}
