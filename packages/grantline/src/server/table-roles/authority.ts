import { Authority } from "../../core/analysis/safeguards/escalation.ts";
import { tenantsIn } from "../../core/analysis/safeguards/lock-out.ts";
import { ANY, tenantKey, userKey } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { withTableRoles } from "../../core/compile/policy/with-table-roles.ts";
import {
  tenantsToRead,
  type FindTableRoles,
  type TableRole,
} from "../../core/rules/table-links.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";
import type { Runtime } from "../runtime.ts";
import { namedRows } from "../store/named-rows.ts";
import { scopeForChanging, type View } from "../store/policy-store.ts";
import { tableRolesIn } from "./table-roles.ts";

/**
 * What the caller holds under a view, by the app's tables too. It answers for the tenants that are
 * named, in their stored form, and with `*` among them for those that the policy names as well.
 */
export async function authorityOf(
  { runtime, permissions: { principal }, now }: RequestDecisions,
  view: View,
  tenants: Iterable<string>,
  find: FindTableRoles = tableRolesIn(runtime, runtime.store.db),
): Promise<Authority> {
  const held = await rolesForAuthority(principal.id, view, tenants, find);
  return new Authority(withTableRoles(view.policy, held), principal, now);
}

/** As many of a user's table roles as that takes. */
export async function rolesForAuthority(
  userId: string,
  { policy, scope }: View,
  tenants: Iterable<string>,
  find: FindTableRoles,
): Promise<readonly TableRole[]> {
  const named = new Set(scope === "all" ? tenants : scope);
  const held = await find({ users: [userId], tenants: tenantsToRead(named) });
  return named.has(ANY) ? withoutLikeTenants(policy, held, named) : held;
}

/** Whether the caller holds all that another user is granted, in every tenant. */
export async function outranks(
  { runtime, permissions: { principal }, now }: RequestDecisions,
  userId: string,
): Promise<boolean> {
  const { store } = runtime;
  const find = tableRolesIn(runtime, store.db);
  const theirs = await find({ users: [userId] });
  const tenants = await tenantsNaming(runtime, userId, theirs);
  const own = await find({ users: [principal.id], tenants: tenantsToRead(tenants) });
  const { policy } = await store.current(scopeForChanging(tenants));
  const needed = withoutLikeTenants(policy, [...theirs, ...own], new Set());
  return new Authority(withTableRoles(policy, needed), principal, now).outranks(userId);
}

async function tenantsNaming(
  runtime: Runtime,
  userId: string,
  roles: readonly TableRole[],
): Promise<string[]> {
  const { scope } = await namedRows(runtime, runtime.store.db, { subjects: [userKey(userId)] });
  return scope === "all" ? [ANY] : [...scope, ...roles.map(({ tenant }) => tenantKey(tenant))];
}

/** Tenants with no rows of the policy and the same table roles decide alike, so one stands for all. */
function withoutLikeTenants(
  policy: Policy,
  roles: readonly TableRole[],
  kept: ReadonlySet<string>,
): TableRole[] {
  if (roles.length === 0) return [];
  const stored = tenantsIn(policy);
  const seen = new Set<string>();
  return [...groupBy(roles, ({ tenant }) => tenantKey(tenant))].flatMap(([tenant, own]) => {
    if (kept.has(tenant) || stored.has(tenant)) return own;
    const likeness = own
      .map(({ user, role }) => JSON.stringify([user, role]))
      .sort()
      .join();
    if (seen.has(likeness)) return [];
    seen.add(likeness);
    return own;
  });
}
