import type { Enforcer } from "casbin";
import { LRUCache } from "lru-cache";
import { audienceDenies } from "../../core/analysis/safeguards/audience-denies.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { principalOf, principalWithoutUser, valuesOf } from "../../core/compile/principal.ts";
import type { TableRole } from "../../core/rules/table-links.ts";
import { columnFaultsOf } from "../changes/column-checks.ts";
import { enforcerFor } from "../enforcer/stock-casbin.ts";
import { keyOfRoles } from "../table-roles/request-roles.ts";
import type { Runtime } from "../runtime.ts";
import type { Access, AccessOptions } from "../types.ts";
import { createAccess } from "./access.ts";
import { callerReader } from "./callers/caller-reader.ts";
import { askingIn, whoIs, type AnyIdentity } from "./callers/identity.ts";
import { permissionsCache } from "./permissions-cache.ts";
import { RequestDecisions } from "./request-decisions.ts";
import { requestScope, type RequestScope } from "./request-scope.ts";

const MAX_REPORTED_FAULTS = 20;
/** Under `verify`, each caller with table roles needs an enforcer of their own. */
const ENFORCERS_PER_POLICY = 100;
/** A scope that was kept by mistake must not keep its revision for good. */
const SCOPE_LIFETIME_MS = 5_000;

/** The implementation of `accessFor`. */
export function accessLoader(
  runtime: Runtime,
  verify: boolean,
): (identity: AnyIdentity, options?: AccessOptions) => Promise<Access | null> {
  const { store, reporter } = runtime;
  const { schema, gaps } = store.engine;
  const permissionsOf = permissionsCache(runtime.limits.maxCachedUsers);
  const enforcers = new WeakMap<Policy, LRUCache<string, Promise<Enforcer>>>();
  const readCaller = callerReader(runtime);
  const confirmations = new WeakMap<RequestScope, { done: Promise<void>; at: number }>();
  const reported = new LRUCache<string, true>({ max: 10_000 });
  const fatalFaults = new WeakMap<Policy, string | undefined>();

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
      // A deny that such a matcher never matched would be passed over.
      const unmatched =
        gaps.audiences && audienceDenies(policy).length > 0 ? gaps.audiences : undefined;
      fatalFaults.set(policy, faults.find(({ isFatal }) => isFatal)?.message ?? unmatched);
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

  return async function accessFor(identity, { maxStaleMs = 0 } = {}) {
    const who = whoIs(identity);
    if (!who) return null;
    if (who.kind !== "users" && gaps.visitors) throw new Error(gaps.visitors);
    const context = runtime.readContext(identity.context);
    runtime.watchers.listen();
    const request = identity.request ?? requestScope();
    const found = await reporter.telemetry.traced("access", { requestId: request.id }, () => {
      const confirming = store.isConfirmedWithin(maxStaleMs) ? undefined : confirmOnce(request);
      return runtime.orUnavailable(readCaller(who, identity, confirming));
    });
    if (!found) return null;

    const { user, named, tenant, view, now, isMember, roles, facts } = found;
    const { policy, head } = view;
    inspect(policy);
    const principal = user
      ? principalOf(schema, user, tenant)
      : principalWithoutUser(who.id, tenant);
    principal.context = context;
    principal.facts = facts && valuesOf(schema.facts, facts, "tenant");
    principal.isOutsider = tenant !== null && !isMember;
    principal.isTurnedAway = tenant === null && named !== null;
    principal.scopes = who.scopes?.slice();
    principal.confinedTo = schema.hasTenants ? who.confinedTo : undefined;
    const permissions = permissionsOf(policy, principal, roles);
    const accessIn = (tenant: string | null): Promise<Access | null> =>
      accessFor({ ...askingIn(identity, { tenant, personal: tenant === null }), request });
    const decisions = new RequestDecisions(
      runtime,
      permissions,
      { user, via: who.via, now, head, request, tenant: named, accessIn },
      verify ? await enforcerOf(policy, permissions, roles) : undefined,
    );
    return createAccess(decisions, isMember);
  };
}
