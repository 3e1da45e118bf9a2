import { resourceNamed } from "../catalog/lookup.ts";
import { quoted } from "../catalog/suggest.ts";
import { batchesOf } from "../compile/batches.ts";
import { Permissions } from "../compile/permissions.ts";
import type { Policy } from "../compile/policy.ts";
import { principalOf } from "../compile/request.ts";
import { holdsIn } from "../compile/role-graph.ts";
import { GrantlineError } from "../errors.ts";
import { OBJECT_COLUMN } from "../policy/columns.ts";
import { ANY, tenantName, unescapeName, userIdIn } from "../policy/keys.ts";
import { withoutPastDeadlines } from "../policy/logic.ts";
import type { Delta } from "./delta.ts";

/** Loads the users who may sign in, among these ids. */
export type FindUsers = (ids: string[]) => Promise<readonly { id: string }[]>;

const USERS_PER_QUERY = 200;

/** Those of the tenants in which someone can manage the policy, with no end date. */
export async function managedTenants(
  policy: Policy,
  tenants: Iterable<string>,
  findUsers: FindUsers,
  now: number,
): Promise<Set<string>> {
  const { schema } = policy.engine;
  const resource = resourceNamed(schema, "policy");
  const granting = [ANY, "policy"]
    .flatMap((name) => policy.storedRulesWith(OBJECT_COLUMN, name))
    .filter((rule) => !rule.deny && [ANY, "manage"].includes(rule.action));
  const manages = (user: { id: string }, tenant: string): boolean => {
    const principal = principalOf(schema, user, tenantName(tenant));
    const granted = new Permissions(policy, principal).granted("manage", resource);
    return withoutPastDeadlines(granted, now) === true;
  };

  const managed = new Set<string>();
  // One platform-wide manager usually settles every tenant.
  let lastManager: { id: string } | undefined;
  for (const tenant of tenants) {
    let manager = lastManager && manages(lastManager, tenant) ? lastManager : undefined;
    const subjects = manager
      ? []
      : granting.filter((rule) => holdsIn(rule, tenant)).map((rule) => rule.subject);
    const holders = policy.roles.holdersOf(subjects, tenant);
    const ids = [...holders].flatMap((key) => userIdIn(key) ?? []);
    for (const batch of batchesOf(ids, USERS_PER_QUERY)) {
      manager = (await findUsers(batch)).find((user) => manages(user, tenant));
      if (manager) break;
    }
    if (manager) managed.add(tenant);
    lastManager = manager ?? lastManager;
  }
  return managed;
}

/** Whether a change could alter who manages the policy. A rule about anything else cannot. */
export function bearsOnManaging({ added, removed }: Delta): boolean {
  return [added, removed].some((entries) =>
    entries.some((it) => "member" in it || [ANY, "policy"].includes(it.resource)),
  );
}

/** `*`, and every tenant that the policy names. */
export function tenantsIn(policy: Policy): Set<string> {
  return new Set([ANY, ...[...policy.inForce, ...policy.roles.links].map((it) => it.tenant)]);
}

/** Refuses if a tenant that had a manager has none under this policy and these users. */
export async function assertStillManaged(
  policy: Policy,
  managedBefore: ReadonlySet<string>,
  findUsers: FindUsers,
  now: number,
): Promise<void> {
  const managed = await managedTenants(policy, managedBefore, findUsers, now);
  const orphan = [...managedBefore].find((tenant) => !managed.has(tenant));
  if (orphan === undefined) return;
  const everywhere = policy.engine.schema.hasTenants ? " for every tenant" : "";
  const where = orphan === ANY ? everywhere : ` of ${quoted(unescapeName(orphan))}`;
  throw new GrantlineError(
    "CONFLICT",
    `That would leave nobody who can manage the policy${where}. Appoint someone else first.`,
  );
}
