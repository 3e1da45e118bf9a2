import { Authority } from "../analysis/escalation.ts";
import { rolesIn } from "../analysis/membership.ts";
import { Permissions } from "../compile/permissions.ts";
import type { Policy } from "../compile/policy.ts";
import { holdsIn } from "../compile/role-graph.ts";
import { GrantlineError } from "../errors.ts";
import { describeLink, describeRule } from "../policy/describe.ts";
import { tenantKey, userKey } from "../policy/keys.ts";
import { tenantOfUnreadable } from "../policy/quarantine.ts";
import type { Committed } from "../store/commit.ts";
import type { Queryable } from "../store/database.ts";
import type { Draft } from "../store/draft.ts";
import type { Scope } from "../store/policy-store.ts";
import { editPolicy, scopeOfChanges } from "./edit-policy.ts";
import type { Judge } from "./judge.ts";
import { assertNamesExist } from "./known-names.ts";
import { namedRows } from "./named-rows.ts";
import type { Administration, PolicyListing } from "./types.ts";

export function administrationOf(judge: Judge): Administration {
  const { runtime, now } = judge;
  const { policy, principal } = judge.permissions;
  const managesAllTenants = (): boolean => mayEverywhere(judge, "manage");

  return {
    listPolicy() {
      judge.require("view", "policy");
      return listPolicy(policy, judge.occasion.head.revision, (entry) =>
        holdsIn(entry, tenantKey(principal.tenant)),
      );
    },

    async change(changes, { note } = {}) {
      judge.require("manage", "policy");
      const scope = scopeOfChanges(changes, policy, managesAllTenants());
      return changeAsUser(judge, scope, note, (draft, authority) =>
        draft.apply(changes, (tenant) => authority.assertManages(tenant)),
      );
    },

    managesAllTenants,
    async outranks(userId) {
      const { store } = runtime;
      const { scope } = await namedRows(runtime, store.db, { subjects: [userKey(userId)] });
      return new Authority((await store.current(scope)).policy, principal, now).outranks(userId);
    },
    knownRoles: () => rolesIn(policy, principal.tenant),
  };
}

export function mayEverywhere({ permissions, now }: Judge, action: "view" | "manage"): boolean {
  const everywhere = new Permissions(permissions.policy, {
    ...permissions.principal,
    tenant: null,
  });
  return everywhere.evaluate(action, "policy", undefined, undefined, now).allowed;
}

/** Commits an edit under a user's name, and within what they hold under the latest policy. */
export async function changeAsUser(
  judge: Judge,
  scope: Scope,
  note: string | undefined,
  edit: (draft: Draft, authority: Authority, tx: Queryable) => void | Promise<void>,
): Promise<Committed> {
  const { runtime, now } = judge;
  const { principal } = judge.permissions;
  try {
    return await editPolicy(runtime, scope, async (draft, tx) => {
      const authority = new Authority(draft.policy, principal, now);
      await edit(draft, authority, tx);
      await assertNamesExist(runtime, draft, tx);
      return { author: principal.key, note, authority };
    });
  } catch (error) {
    if (error instanceof GrantlineError && error.code === "FORBIDDEN") {
      judge.record({ allowed: false, code: "safeguard" }, "manage", "policy");
    }
    throw error;
  }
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
