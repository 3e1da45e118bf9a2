import type { Enforcer } from "casbin";
import { LRUCache } from "lru-cache";
import { tenantsOf } from "../../core/analysis/membership.ts";
import { isMisspelledTenant, tenantKey } from "../../core/catalog/keys.ts";
import { isName } from "../../core/catalog/role-sources.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { principalOf } from "../../core/compile/request.ts";
import type { TableRole } from "../../core/rules/table-links.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import { columnFaultsOf } from "../changes/column-checks.ts";
import { otherSpellingOfTenant } from "../changes/spellings.ts";
import { enforcerFor } from "../enforcer/stock-casbin.ts";
import { keyOfRoles, requestRolesLoader } from "../roles/request-roles.ts";
import type { Runtime } from "../runtime.ts";
import { shareUntilStarted } from "../store/share-until-started.ts";
import type { Access, AccessOptions, Identity } from "../types.ts";
import { createAccess } from "./access.ts";
import { permissionsCache } from "./permissions-cache.ts";
import { RequestDecisions } from "./request-decisions.ts";
import { requestScope, type RequestScope } from "./request-scope.ts";

type User = { id: string };

const USERS_PER_QUERY = 1_000;
const MAX_REPORTED_FAULTS = 20;
/** Under `verify`, each caller with table roles needs an enforcer of their own. */
const ENFORCERS_PER_POLICY = 100;
/** A scope that was kept by mistake must not keep its revision for good. */
const SCOPE_LIFETIME_MS = 5_000;

/** The implementation of `accessFor`. */
export function accessLoader(
  runtime: Runtime,
  verify: boolean,
): (identity: Identity, options?: AccessOptions) => Promise<Access | null> {
  const { store, reporter } = runtime;
  const { schema } = store.engine;
  const permissionsOf = permissionsCache(runtime.limits.maxCachedUsers);
  const enforcers = new WeakMap<Policy, LRUCache<string, Promise<Enforcer>>>();
  const findTableRoles = schema.roleSources.length > 0 ? requestRolesLoader(runtime) : undefined;
  const confirmations = new WeakMap<RequestScope, { done: Promise<void>; at: number }>();
  const reported = new LRUCache<string, true>({ max: 10_000 });
  const fatalFaults = new WeakMap<Policy, string | undefined>();

  const findUsers = shareUntilStarted(async (ids: string[]) => {
    const found = new Map<string, User>();
    for (const batch of batchesOf(ids, USERS_PER_QUERY))
      for (const user of await runtime.usersIn(store.db)(batch)) found.set(user.id, user);
    return found;
  });

  function confirmOnce(request: RequestScope): Promise<void> {
    const earlier = confirmations.get(request);
    if (earlier && performance.now() - earlier.at < SCOPE_LIFETIME_MS) return earlier.done;
    const done = store.confirm();
    confirmations.set(request, { done, at: performance.now() });
    return done;
  }

  function reportOnce(key: string, message: string): void {
    if (reported.has(key)) return;
    reported.set(key, true);
    reporter.error(new Error(message));
  }

  /** Reports the faults of a policy that is new here, and throws if it cannot be decided on. */
  function inspect(policy: Policy): void {
    if (!fatalFaults.has(policy)) {
      const denying = new Set(policy.standIns.map(({ row }) => row.id));
      for (const { row, problem } of policy.unreadable) {
        const denial = denying.has(row.id) ? " It denies all that it could have covered." : "";
        const message = `Row ${row.id} of casbin_rule is unreadable, and grants nothing.${denial} ${problem}`;
        reportOnce(JSON.stringify(row), message);
      }
      const faults = columnFaultsOf(schema, () => policy.rules).map(({ rule, cause, isFatal }) => ({
        isFatal,
        message: `Row ${rule.row.id} of casbin_rule reads ${cause}`,
      }));
      for (const { message } of faults.slice(0, MAX_REPORTED_FAULTS)) reportOnce(message, message);
      fatalFaults.set(policy, faults.find(({ isFatal }) => isFatal)?.message);
    }
    const fatal = fatalFaults.get(policy);
    if (fatal !== undefined) throw new Error(fatal);
  }

  function enforcerOf(
    stored: Policy,
    permissions: Permissions,
    roles: readonly TableRole[],
  ): Promise<Enforcer> {
    const key = roles.length === 0 ? "" : `${permissions.principal.key} ${keyOfRoles(roles)}`;
    if (!enforcers.has(stored)) enforcers.set(stored, new LRUCache({ max: ENFORCERS_PER_POLICY }));
    const known = enforcers.get(stored)!;
    if (!known.has(key)) known.set(key, enforcerFor(permissions.policy));
    return known.get(key)!;
  }

  async function read(
    { userId, tenant: requested }: Identity,
    request: RequestScope,
    maxStaleMs: number,
  ) {
    const confirming = store.isConfirmedWithin(maxStaleMs) ? undefined : confirmOnce(request);
    const rolesIn = (name: unknown): Promise<TableRole[]> | undefined =>
      findTableRoles?.(userId, isName(name) ? name : null);
    // The user's default tenant is known only from their row.
    const needsHome = (requested ?? null) === null && schema.roleSources.some((it) => it.tenant);
    const [users, early] = await Promise.all([
      findUsers(userId),
      needsHome ? undefined : rolesIn(requested),
      confirming,
    ]);
    const user = users.get(userId);
    if (!user) return null;
    const home = runtime.defaultTenant(user);
    const tenant = schema.hasTenants ? (requested ?? home) : null;
    const tableRoles = (needsHome ? await rolesIn(tenant) : early) ?? [];
    const view = await store.view(isName(tenant) ? [tenantKey(tenant)] : []);
    const now = runtime.now();
    const own = tenant === null ? [] : tenantsOf(view.policy, user.id, now, tableRoles);
    // A tenant that has the user's own rows, or is their default, needs no question.
    const exists = async (name: string): Promise<boolean> =>
      name === home ||
      ((await runtime.hasTenant(name, store.db)) &&
        (await otherSpellingOfTenant(runtime, name, store.db)) === undefined);
    const isMember =
      tenant === null ||
      (isName(tenant) &&
        !isMisspelledTenant(schema, tenant) &&
        (own === "all" ? await exists(tenant) : own.includes(tenant)));
    const roles = isMember ? tableRoles : tableRoles.filter((it) => it.tenant === null);
    return { user, tenant, view, now, isMember, roles };
  }

  return async (identity, { maxStaleMs = 0 } = {}) => {
    if (!isName(identity.userId)) return null;
    runtime.watchers.listen();
    const request = identity.request ?? requestScope();
    const found = await reporter.telemetry.traced("access", { requestId: request.id }, () =>
      runtime.orUnavailable(read(identity, request, maxStaleMs)),
    );
    if (!found) return null;

    const { user, tenant, view, now, isMember, roles } = found;
    const { policy, head } = view;
    inspect(policy);
    const permissions = permissionsOf(
      policy,
      principalOf(schema, user, isMember ? tenant : null),
      roles,
    );
    const decisions = new RequestDecisions(
      runtime,
      permissions,
      { user, now, head, request, tenant },
      verify ? await enforcerOf(policy, permissions, roles) : undefined,
    );
    return createAccess(decisions, user, isMember);
  };
}
