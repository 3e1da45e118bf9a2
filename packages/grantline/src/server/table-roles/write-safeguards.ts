import {
  assertStillManaged,
  managedTenants,
  rolesBearingOnManaging,
  tenantsIn,
  tenantsInTables,
  type ManagerSearch,
} from "../../core/analysis/safeguards/lock-out.ts";
import { TableGrants } from "../../core/analysis/safeguards/table-grants.ts";
import { ANY, tenantKey } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import {
  tenantsToRead,
  type FindTableRoles,
  type TableRole,
} from "../../core/rules/table-links.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { absentTenants } from "../../data/sql/table-roles/absent-tenants.ts";
import type { FoundRole } from "../../data/sql/table-roles/read-roles.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";
import type { Runtime } from "../runtime.ts";
import { scopeForChanging, type View } from "../store/policy-store.ts";
import { rolesForAuthority } from "./authority.ts";
import type { RoleChanges } from "./role-changes.ts";
import { assertRolesDefined } from "./role-names.ts";
import { lockedTableRolesIn, readRoles, tableRolesIn } from "./table-roles.ts";

export type User = { id: string };

/** A write that has been made, and may yet be undone. */
interface Written {
  decisions: RequestDecisions;
  tx: Queryable;
  view: View;
  changes: RoleChanges;
  /** Finds the roles as they were before it. */
  findEarlier: FindTableRoles;
}

const tenantsOf = (roles: readonly TableRole[]): Set<string> =>
  new Set(roles.map(({ tenant }) => tenantKey(tenant)));

/** The safeguards for a write of records. `changedUsers` were deleted, disabled or given other attributes. */
export async function assertSafeRoleWrite(
  decisions: RequestDecisions,
  tx: Queryable,
  changes: RoleChanges,
  changedUsers: readonly User[],
): Promise<void> {
  const { runtime } = decisions;
  const changed = [...changes.gained, ...changes.lost, ...changes.promised];
  const theirRoles = await readRoles(runtime, tx, { users: changedUsers.map(({ id }) => id) });
  if (changed.length + theirRoles.length === 0) return;

  const tenants = tenantsOf([...changed, ...theirRoles]);
  const view = await runtime.store.hold(tx, scopeForChanging(tenants));
  const findEarlier: FindTableRoles = async (query) =>
    changes.undone(await readRoles(runtime, tx, { ...query, chains: "active" }), query);
  const written = { decisions, tx, view, changes, findEarlier };
  if (changed.length > 0) await assertWithinAuthority(written, tenantsOf(changed));
  await assertKeepsManagers(written, changedUsers, theirRoles);
}

async function assertWithinAuthority(
  { decisions, tx, view, changes, findEarlier }: Written,
  tenants: ReadonlySet<string>,
): Promise<void> {
  const { principal } = decisions.permissions;
  const own = await rolesForAuthority(principal.id, view, tenants, findEarlier);
  const grants = new TableGrants(view.policy, principal, own, decisions.now);
  const { gained, lost, promised } = changes;
  const given = [...gained, ...promised].filter(({ isByWayIn }) => !isByWayIn);
  if (!grants.authority.manages(ANY)) assertRolesDefined(view.policy, given);

  const query = {
    users: [...new Set([...gained, ...lost, ...promised].map(({ user }) => user))],
    tenants: tenantsToRead(tenants),
  };
  const after = await readRoles(decisions.runtime, tx, { ...query, chains: "active" });
  const before = changes.undone(after, query);
  grants.assertMayGive(given, after);
  grants.assertNoneAbove(
    [...gained, ...lost].filter(({ user }) => user !== principal.id),
    before,
  );
  grants.assertNoneUnbound(lost, before, after);
}

async function assertKeepsManagers(
  { decisions: { runtime, now }, tx, view: { policy, scope }, changes, findEarlier }: Written,
  changedUsers: readonly User[],
  theirRoles: readonly FoundRole[],
): Promise<void> {
  const [losses, ofChangedUsers] = [changes.lost, theirRoles].map((roles) =>
    bearingOnManaging(policy, roles, "allow"),
  ) as [FoundRole[], FoundRole[]];
  const bindings = bearingOnManaging(policy, changes.gained, "deny");
  const tenants = tenantsOf([...losses, ...ofChangedUsers, ...bindings]);
  if (tenants.size === 0) return;
  // The locks on managers' rows cover neither the users' own rows nor rows that are new.
  if (ofChangedUsers.length + bindings.length > 0) await runtime.store.tables.lockHead(tx, scope);

  const findUsers = runtime.usersIn(tx);
  const after: ManagerSearch = { findUsers, findTableRoles: lockedTableRolesIn(runtime, tx), now };
  if (tenants.has(ANY)) {
    const search = { ...after, findTableRoles: tableRolesIn(runtime, tx) };
    const inTables = await tenantsInTables({ before: policy, after: policy }, search);
    for (const tenant of [...tenantsIn(policy), ...inTables]) tenants.add(tenant);
  }
  for (const tenant of await deletedTenants(runtime, tx, losses)) tenants.delete(tenantKey(tenant));

  const earlier = new Map(changedUsers.map((user) => [user.id, user]));
  const managed = await managedTenants(policy, tenants, {
    findUsers: async (ids) => [
      ...ids.flatMap((id) => earlier.get(id) ?? []),
      ...(await findUsers(ids)).filter(({ id }) => !earlier.has(id)),
    ],
    findTableRoles: findEarlier,
    now,
  });
  await assertStillManaged(policy, managed, after);
}

function bearingOnManaging(
  policy: Policy,
  roles: readonly FoundRole[],
  effect: "allow" | "deny",
): FoundRole[] {
  const bearing = new Set(rolesBearingOnManaging(policy, effect));
  return roles.filter(({ role }) => bearing.has(role));
}

/** A tenant that the write has deleted needs no manager. */
async function deletedTenants(
  runtime: Runtime,
  tx: Queryable,
  lost: readonly FoundRole[],
): Promise<string[]> {
  let deleted: string[] = [];
  for (const [source, roles] of groupBy(lost, (it) => it.source)) {
    const tenants = [...new Set(roles.flatMap(({ tenant }) => tenant ?? []))];
    const absent = await absentTenants(tx, source, tenants);
    if (absent) deleted = deleted.concat(absent);
    else for (const it of tenants) if (!(await runtime.hasTenant(it, tx))) deleted.push(it);
  }
  return deleted;
}
