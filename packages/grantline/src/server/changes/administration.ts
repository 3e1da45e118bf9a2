import { rolesIn } from "../../core/analysis/membership.ts";
import type { Authority } from "../../core/analysis/safeguards/escalation.ts";
import { ANY, tenantKey } from "../../core/catalog/keys.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { movedTo } from "../../core/compile/principal.ts";
import { holdsIn } from "../../core/compile/policy/role-graph.ts";
import { GrantlineError } from "../../core/errors.ts";
import { describeLink, describeRule } from "../../core/rules/describe.ts";
import { tenantOfUnreadable } from "../../core/rules/quarantine.ts";
import { tenantsToRead } from "../../core/rules/table-links.ts";
import type { Connection } from "../../data/sql/connection/connection.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";
import type { Draft } from "../drafts/draft.ts";
import { authorityOf, outranks } from "../table-roles/authority.ts";
import { assertNoUndefinedRoles } from "../table-roles/role-names.ts";
import { lockedTableRolesIn, readRoles, storedPolicyOf } from "../table-roles/table-roles.ts";
import { namedRows } from "../store/named-rows.ts";
import { scopeForChanging, type Scope } from "../store/policy-store.ts";
import type { Administration, PolicyListing } from "../types.ts";
import type { Committed } from "./commit.ts";
import { editPolicy, tenantsOfChanges, type EditOptions } from "./edit-policy.ts";
import { assertNamesExist } from "./known-names.ts";
import { storedUserId } from "./spellings.ts";

export function administrationOf(
  decisions: RequestDecisions,
  connection: Connection,
): Administration {
  const { runtime, permissions } = decisions;
  const { principal } = permissions;
  const managesAllTenants = (): boolean => mayEverywhere(decisions, "manage");

  return {
    listPolicy() {
      decisions.require("view", "policy");
      return listPolicy(storedPolicyOf(permissions), decisions.facts.head.revision, (entry) =>
        holdsIn(entry, tenantKey(principal.tenant)),
      );
    },

    async change(changes, { note } = {}) {
      decisions.require("manage", "policy");
      const tenants = tenantsOfChanges(changes, permissions.policy);
      return changeAsUser(
        decisions,
        tenants,
        { note, connection, size: changes.length },
        (draft, authority) => draft.apply(changes, (tenant) => authority.assertManages(tenant)),
      );
    },

    managesAllTenants,
    outranks: async (id) => outranks(decisions, await storedUserId(runtime, id)),
    knownRoles: () =>
      rolesIn(storedPolicyOf(permissions), principal.isOutsider ? null : principal.tenant),
  };
}

export function mayEverywhere(
  { permissions, now }: RequestDecisions,
  action: "view" | "manage",
): boolean {
  const everywhere = new Permissions(permissions.policy, movedTo(permissions.principal, null));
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
  const { runtime, permissions } = decisions;
  const here = tenantKey(permissions.principal.tenant);
  const named = new Set([...tenants].filter((it) => it !== ANY));
  if ([...named].every((it) => it === here)) return [...named];

  const subjects = [permissions.principal.key];
  const { policy } = await namedRows(runtime, runtime.store.db, { subjects });
  const own = new Set([...policy.rules, ...policy.roles.links].map(({ tenant }) => tenant));
  const query = { users: [permissions.principal.id], tenants: tenantsToRead(named) };
  for (const { tenant } of await readRoles(runtime, runtime.store.db, query))
    own.add(tenantKey(tenant));
  const managed: string[] = [];
  for (const tenant of named) {
    if (!own.has(tenant) && !own.has(ANY)) continue;
    const view = await runtime.store.view([tenant]);
    // The change is refused there, whatever comes after.
    if (!(await authorityOf(decisions, view, [tenant])).manages(tenant)) break;
    managed.push(tenant);
  }
  return managed;
}

/** Commits an edit of these tenants under a user's name, and within what they hold under the latest policy. */
export async function changeAsUser(
  decisions: RequestDecisions,
  tenants: readonly string[],
  { connection, size, ...terms }: { note: string | undefined; isReviewed?: boolean } & EditOptions,
  edit: (draft: Draft, authority: Authority, tx: Queryable) => void | Promise<void>,
): Promise<Committed> {
  const { runtime } = decisions;
  const { principal } = decisions.permissions;
  const scope = await scopeWithinReach(decisions, tenants);
  try {
    return await editPolicy(
      runtime,
      scope,
      async (draft, tx) => {
        const authority = await authorityOf(
          decisions,
          draft.view,
          tenants,
          lockedTableRolesIn(runtime, tx),
        );
        await edit(draft, authority, tx);
        await assertNamesExist(runtime, draft, tx);
        await assertNoUndefinedRoles(runtime, draft, authority, tx);
        return { ...terms, author: principal.key, authority };
      },
      { connection, size },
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
