import { rolesIn } from "../../core/analysis/membership.ts";
import { Authority } from "../../core/analysis/safeguards/escalation.ts";
import { ANY, tenantKey, userKey } from "../../core/catalog/keys.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { holdsIn } from "../../core/compile/role-graph.ts";
import { GrantlineError } from "../../core/errors.ts";
import { describeLink, describeRule } from "../../core/rules/describe.ts";
import { tenantOfUnreadable } from "../../core/rules/quarantine.ts";
import type { Connection } from "../../data/sql/connection.ts";
import type { Queryable } from "../../data/sql/database.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";
import type { Draft } from "../drafts/draft.ts";
import { namedRows } from "../store/named-rows.ts";
import { scopeForChanging, type Scope } from "../store/policy-store.ts";
import type { Administration, PolicyListing } from "../types.ts";
import type { Committed } from "./commit.ts";
import { editPolicy, tenantsOfChanges } from "./edit-policy.ts";
import { assertNamesExist } from "./known-names.ts";
import { storedUserId } from "./spellings.ts";

export function administrationOf(
  decisions: RequestDecisions,
  connection: Connection,
): Administration {
  const { runtime, now } = decisions;
  const { policy, principal } = decisions.permissions;
  const managesAllTenants = (): boolean => mayEverywhere(decisions, "manage");

  return {
    listPolicy() {
      decisions.require("view", "policy");
      return listPolicy(policy, decisions.facts.head.revision, (entry) =>
        holdsIn(entry, tenantKey(principal.tenant)),
      );
    },

    async change(changes, { note } = {}) {
      decisions.require("manage", "policy");
      const scope = await scopeWithinReach(decisions, tenantsOfChanges(changes, policy));
      return changeAsUser(decisions, scope, { note, connection }, (draft, authority) =>
        draft.apply(changes, (tenant) => authority.assertManages(tenant)),
      );
    },

    managesAllTenants,
    async outranks(givenId) {
      const { store } = runtime;
      const userId = await storedUserId(runtime, givenId);
      const { scope } = await namedRows(runtime, store.db, { subjects: [userKey(userId)] });
      return new Authority((await store.current(scope)).policy, principal, now).outranks(userId);
    },
    knownRoles: () => rolesIn(policy, principal.tenant),
  };
}

export function mayEverywhere(
  { permissions, now }: RequestDecisions,
  action: "view" | "manage",
): boolean {
  const everywhere = new Permissions(permissions.policy, {
    ...permissions.principal,
    tenant: null,
  });
  return everywhere.evaluate(action, "policy", undefined, undefined, now).allowed;
}

/**
 * What to load for a user's change in these tenants. They will be refused any that they do not
 * belong to, and must not make a server load those, or every tenant.
 */
export async function scopeWithinReach(
  decisions: RequestDecisions,
  tenants: Iterable<string>,
): Promise<Scope> {
  if (mayEverywhere(decisions, "manage")) return scopeForChanging(tenants);
  const { runtime, permissions, now } = decisions;
  const here = tenantKey(permissions.principal.tenant);
  const named = new Set([...tenants].filter((it) => it !== ANY));
  if ([...named].every((it) => it === here)) return [...named];

  const subjects = [permissions.principal.key];
  const { policy } = await namedRows(runtime, runtime.store.db, { subjects });
  const own = new Set([...policy.rules, ...policy.roles.links].map(({ tenant }) => tenant));
  const managed: string[] = [];
  for (const tenant of named) {
    if (!own.has(tenant) && !own.has(ANY)) continue;
    const view = await runtime.store.view([tenant]);
    // The change is refused there, whatever comes after.
    if (!new Authority(view.policy, permissions.principal, now).manages(tenant)) break;
    managed.push(tenant);
  }
  return managed;
}

/** Commits an edit under a user's name, and within what they hold under the latest policy. */
export async function changeAsUser(
  decisions: RequestDecisions,
  scope: Scope,
  {
    connection,
    ...terms
  }: { note: string | undefined; isReviewed?: boolean; connection?: Connection },
  edit: (draft: Draft, authority: Authority, tx: Queryable) => void | Promise<void>,
): Promise<Committed> {
  const { runtime, now } = decisions;
  const { principal } = decisions.permissions;
  try {
    return await editPolicy(
      runtime,
      scope,
      async (draft, tx) => {
        const authority = new Authority(draft.policy, principal, now);
        await edit(draft, authority, tx);
        await assertNamesExist(runtime, draft, tx);
        return { ...terms, author: principal.key, authority };
      },
      connection,
    );
  } catch (error) {
    if (error instanceof GrantlineError && error.code === "FORBIDDEN") {
      decisions.record({ allowed: false, code: "safeguard" }, "manage", "policy");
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
