import {
  ANY,
  isRoleKey,
  isUserKey,
  tenantKey,
  tenantName,
  unescapeName,
  userIdIn,
} from "../../catalog/keys.ts";
import { resourceNamed } from "../../catalog/lookup.ts";
import { Permissions } from "../../compile/permissions.ts";
import type { Policy } from "../../compile/policy/policy.ts";
import { principalOf } from "../../compile/principal.ts";
import { holdsIn } from "../../compile/policy/role-graph.ts";
import { withTableRoles } from "../../compile/policy/with-table-roles.ts";
import { leaning } from "../../conditions/unknown-values.ts";
import { GrantlineError } from "../../errors.ts";
import { OBJECT_COLUMN } from "../../rules/columns.ts";
import { roleName } from "../../rules/describe.ts";
import type { FindTableRoles, TableRole } from "../../rules/table-links.ts";
import type { CheckedEntry, CheckedRule } from "../../rules/types.ts";
import type { Variable } from "../../snapshot/format.ts";
import { batchesOf } from "../../utilities/batches.ts";
import { reachable } from "../../utilities/reachable.ts";
import { quoted } from "../../utilities/suggest.ts";
import { holdsUntil } from "../deadlines.ts";
import type { Delta } from "../delta.ts";
import { asKnownInTenant } from "../membership.ts";

/** Loads the users who may sign in, among these ids. */
export type FindUsers = (ids: string[]) => Promise<readonly { id: string }[]>;

export interface ManagerSearch {
  findUsers: FindUsers;
  findTableRoles: FindTableRoles;
  now: number;
  /** For a user's change, the policy before it. An outsider's attributes must not sway the answer. */
  knownFrom?: Policy | undefined;
}

const USERS_PER_QUERY = 200;
const TENANTS_PER_QUERY = 200;
/** Where every manager has an end date, one must remain for this long, or for as long as before. */
const MIN_NOTICE_MS = 30 * 86_400_000;

interface Manager {
  user: { id: string };
  until: number;
}

/** Those of the tenants in which someone can manage the policy, each with until when. */
export async function managedTenants(
  policy: Policy,
  tenants: Iterable<string>,
  search: ManagerSearch,
): Promise<Map<string, number>> {
  const managed = new Map<string, number>();
  for await (const [tenant, manager] of managersOf(policy, tenants, search))
    if (manager) managed.set(tenant, manager.until);
  return managed;
}

/** Each tenant in turn, with the manager who stays longest if it has any. */
async function* managersOf(
  policy: Policy,
  tenants: Iterable<string>,
  { findUsers, findTableRoles, now, knownFrom }: ManagerSearch,
): AsyncGenerator<[string, Manager | undefined], void> {
  const { schema } = policy.engine;
  const resource = resourceNamed(schema, "policy");
  const granting = rulesOnManaging(policy, "allow");
  const namesOf = (keys: readonly string[]): string[] => keys.flatMap((it) => tenantName(it) ?? []);

  function managesUntil(user: { id: string }, tenant: string, found: readonly TableRole[]): number {
    const principal = principalOf(schema, user, tenantName(tenant));
    const held = found.filter(
      (it) => it.user === user.id && (it.tenant === null || it.tenant === principal.tenant),
    );
    const known = knownFrom
      ? asKnownInTenant(withTableRoles(knownFrom, held), principal, now)
      : principal;
    const facts = principal.tenant === null ? null : undefined;
    const permissions = new Permissions(withTableRoles(policy, held), { ...known, facts });
    // A manager can come with a second factor, and a plan is not theirs to answer for.
    const isOfRequest = ([kind]: Variable): boolean => kind === "context" || kind === "tenant";
    return holdsUntil(leaning(permissions.granted("manage", resource), isOfRequest, true), now);
  }

  async function managerOf(tenant: string): Promise<Manager | undefined> {
    const subjects = granting.filter((rule) => holdsIn(rule, tenant)).map((rule) => rule.subject);
    const holders = [...policy.roles.holdersOf(subjects, tenant)];
    const tenants = namesOf([tenant]);
    const roles = holders.filter(isRoleKey).map(roleName);
    const ids = new Set(holders.flatMap((key) => userIdIn(key) ?? []));
    for (const { user } of await findTableRoles({ tenants, roles })) ids.add(user);
    let best: Manager | undefined;
    for (const users of batchesOf([...ids], USERS_PER_QUERY)) {
      // All their roles, since another may bring a deny.
      const held = await findTableRoles({ tenants, users });
      for (const user of await findUsers(users)) {
        const until = managesUntil(user, tenant, held);
        if (until > (best?.until ?? now)) best = { user, until };
        if (until === Infinity) return best;
      }
    }
    return best;
  }

  // One platform-wide manager usually settles every tenant.
  let last: Manager | undefined;
  for (const batch of batchesOf([...tenants], TENANTS_PER_QUERY)) {
    let held: readonly TableRole[] | undefined;
    for (const tenant of batch) {
      if (last) held ??= await findTableRoles({ users: [last.user.id], tenants: namesOf(batch) });
      const isSettled = last && managesUntil(last.user, tenant, held!) === Infinity;
      const manager = isSettled ? last : await managerOf(tenant);
      yield [tenant, manager];
      if (manager !== last && manager?.until === Infinity) [last, held] = [manager, undefined];
    }
  }
}

function rulesOnManaging(policy: Policy, effect: "allow" | "deny"): CheckedRule[] {
  return [ANY, "policy"]
    .flatMap((name) => policy.rulesWith(OBJECT_COLUMN, name))
    .filter((rule) => rule.deny === (effect === "deny") && [ANY, "manage"].includes(rule.action));
}

/** The roles that lead, in some tenant, to an allow or to a deny of managing the policy. */
export function rolesBearingOnManaging(policy: Policy, effect: "allow" | "deny"): string[] {
  const subjects = rulesOnManaging(policy, effect).map(({ subject }) => subject);
  const heirsOf = (role: string): string[] =>
    policy.roles.linksTo(role).flatMap(({ member }) => (isRoleKey(member) ? member : []));
  return [...reachable(subjects.filter(isRoleKey), heirsOf)].map(roleName);
}

/** The tenants, known from the app's tables, that a change for every tenant could leave with no manager. */
export async function tenantsInTables(
  { before, after }: Pick<Delta, "before" | "after">,
  search: ManagerSearch,
): Promise<string[]> {
  if (!before.engine.schema.roleSources.some(({ tenant }) => tenant)) return [];
  const platform = (await managersOf(after, [ANY], search).next()).value?.[1];
  // A platform-wide manager covers each tenant in which no role of theirs brings a deny.
  const found = await search.findTableRoles(
    platform?.until === Infinity
      ? { users: [platform.user.id], roles: rolesBearingOnManaging(after, "deny") }
      : { roles: rolesBearingOnManaging(before, "allow") },
  );
  return found.map(({ tenant }) => tenantKey(tenant));
}

/** Whether a change could take managing from someone who has it by a table. */
export function mayUnseatManagers({ added, removed, after }: Delta): boolean {
  const isOfRole = ({ row }: CheckedEntry): boolean => !isUserKey(row.values[0]!);
  const denying = new Set(rolesBearingOnManaging(after, "deny"));
  const binds = (it: CheckedEntry): boolean =>
    "member" in it ? denying.has(roleName(it.role)) : it.deny;
  return removed.some(isOfRole) || added.some(binds);
}

/** Whether a change could alter who manages the policy. A rule about anything else cannot. */
export function bearsOnManaging({ added, removed }: Delta): boolean {
  return [added, removed].some((entries) =>
    entries.some((it) => "member" in it || [ANY, "policy"].includes(it.resource)),
  );
}

/** `*`, and every tenant that the policy names. */
export function tenantsIn(policy: Policy): Set<string> {
  const tenants = new Set([ANY]);
  for (const entries of [policy.inForce, policy.roles.links])
    for (const { tenant } of entries) tenants.add(tenant);
  return tenants;
}

/** Refuses if a tenant that had a manager has none under this policy and these users. */
export async function assertStillManaged(
  policy: Policy,
  managedBefore: ReadonlyMap<string, number>,
  search: ManagerSearch,
): Promise<void> {
  for await (const [tenant, manager] of managersOf(policy, managedBefore.keys(), search)) {
    const before = managedBefore.get(tenant)!;
    const needed = before === Infinity ? before : Math.min(before, search.now + MIN_NOTICE_MS);
    if ((manager?.until ?? search.now) < needed) throw lockOut(policy, tenant);
  }
}

function lockOut(policy: Policy, orphan: string): GrantlineError {
  const everywhere = policy.engine.schema.hasTenants ? " for every tenant" : "";
  const where = orphan === ANY ? everywhere : ` of ${quoted(unescapeName(orphan))}`;
  return new GrantlineError(
    "CONFLICT",
    `That would leave nobody who can manage the policy${where}. Appoint someone else first.`,
  );
}
