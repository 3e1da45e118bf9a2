import { Authority } from "../analysis/escalation.ts";
import { rolesIn } from "../analysis/membership.ts";
import { Permissions } from "../compile/permissions.ts";
import type { Policy } from "../compile/policy.ts";
import { holdsIn } from "../compile/role-graph.ts";
import { GrantlineError } from "../errors.ts";
import { describeLink, describeRule } from "../policy/describe.ts";
import { tenantKey, userKey } from "../policy/keys.ts";
import { tenantOfUnreadable } from "../policy/quarantine.ts";
import { assertNamesExist, editPolicy, scopeOfChanges } from "./edit-policy.ts";
import type { Judge } from "./judge.ts";
import { namedRows } from "./named-rows.ts";
import type { Administration, PolicyListing } from "./types.ts";

export function administrationOf(judge: Judge): Administration {
  const { runtime, now } = judge;
  const { policy, principal } = judge.permissions;

  return {
    listPolicy() {
      judge.require("view", "policy");
      return listPolicy(policy, judge.occasion.head.revision, (entry) =>
        holdsIn(entry, tenantKey(principal.tenant)),
      );
    },

    async change(changes, { note } = {}) {
      judge.require("manage", "policy");
      try {
        return await editPolicy(runtime, scopeOfChanges(changes, policy), async (draft, tx) => {
          const authority = new Authority(draft.policy, principal, now);
          draft.apply(changes, (tenant) => authority.assertManages(tenant));
          await assertNamesExist(runtime, draft, tx);
          return { author: userKey(principal.id), note, authority };
        });
      } catch (error) {
        if (error instanceof GrantlineError && error.code === "FORBIDDEN") {
          judge.record({ allowed: false, code: "safeguard" }, "manage", "policy");
        }
        throw error;
      }
    },

    managesAllTenants() {
      const everywhere = new Permissions(policy, { ...principal, tenant: null });
      return everywhere.evaluate("manage", "policy", undefined, undefined, now).allowed;
    },
    async outranks(userId) {
      const { store } = runtime;
      const { scope } = await namedRows(runtime, store.db, { subjects: [userKey(userId)] });
      return new Authority((await store.current(scope)).policy, principal, now).outranks(userId);
    },
    knownRoles: () => rolesIn(policy, principal.tenant),
  };
}

export function listPolicy(
  policy: Policy,
  revision: number,
  includes: (entry: { tenant: string }) => boolean,
): PolicyListing {
  const { schema } = policy.engine;
  return {
    revision,
    rules: policy.rules.filter(includes).map((rule) => describeRule(schema, rule)),
    memberships: policy.roles.links.filter(includes).map(describeLink),
    unreadable: policy.unreadable
      .filter(({ row }) => includes({ tenant: tenantOfUnreadable(schema, row) }))
      .map(({ row, problem }) => ({ id: row.id, values: [row.ptype, ...row.values], problem })),
  };
}
