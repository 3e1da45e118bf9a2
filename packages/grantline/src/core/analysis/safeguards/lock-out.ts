import { ANY, tenantName, unescapeName, userIdIn } from "../../catalog/keys.ts";
import { resourceNamed } from "../../catalog/lookup.ts";
import { Permissions } from "../../compile/permissions.ts";
import type { Policy } from "../../compile/policy.ts";
import { principalOf } from "../../compile/request.ts";
import { holdsIn } from "../../compile/role-graph.ts";
import { GrantlineError } from "../../errors.ts";
import { OBJECT_COLUMN } from "../../rules/columns.ts";
import { batchesOf } from "../../utilities/batches.ts";
import { quoted } from "../../utilities/suggest.ts";
import { holdsUntil } from "../deadlines.ts";
import type { Delta } from "../delta.ts";
import { asKnownInTenant } from "../membership.ts";

/** Loads the users who may sign in, among these ids. */
export type FindUsers = (ids: string[]) => Promise<readonly { id: string }[]>;

export interface ManagerSearch {
  findUsers: FindUsers;
  now: number;
  /** For a user's change, the policy before it. An outsider's attributes must not sway the answer. */
  knownFrom?: Policy | undefined;
}

const USERS_PER_QUERY = 200;
/** Where every manager has an end date, one must remain for this long, or for as long as before. */
const MIN_NOTICE_MS = 30 * 86_400_000;

/** Those of the tenants in which someone can manage the policy, each with until when. */
export async function managedTenants(
  policy: Policy,
  tenants: Iterable<string>,
  { findUsers, now, knownFrom }: ManagerSearch,
): Promise<Map<string, number>> {
  const { schema } = policy.engine;
  const resource = resourceNamed(schema, "policy");
  const granting = [ANY, "policy"]
    .flatMap((name) => policy.storedRulesWith(OBJECT_COLUMN, name))
    .filter((rule) => !rule.deny && [ANY, "manage"].includes(rule.action));
  const managesUntil = (user: { id: string }, tenant: string): number => {
    const principal = principalOf(schema, user, tenantName(tenant));
    const known = knownFrom ? asKnownInTenant(knownFrom, principal, now) : principal;
    return holdsUntil(new Permissions(policy, known).granted("manage", resource), now);
  };

  // One platform-wide manager usually settles every tenant.
  let lastManager: { id: string } | undefined;
  async function managedUntil(tenant: string): Promise<number> {
    if (lastManager && managesUntil(lastManager, tenant) === Infinity) return Infinity;
    const subjects = granting.filter((rule) => holdsIn(rule, tenant)).map((rule) => rule.subject);
    const ids = [...policy.roles.holdersOf(subjects, tenant)].flatMap((key) => userIdIn(key) ?? []);
    let latest = now;
    for (const batch of batchesOf(ids, USERS_PER_QUERY)) {
      for (const user of await findUsers(batch)) {
        latest = Math.max(latest, managesUntil(user, tenant));
        if (latest < Infinity) continue;
        lastManager = user;
        return latest;
      }
    }
    return latest;
  }

  const managed = new Map<string, number>();
  for (const tenant of tenants) {
    const until = await managedUntil(tenant);
    if (until > now) managed.set(tenant, until);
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
  managedBefore: ReadonlyMap<string, number>,
  search: ManagerSearch,
): Promise<void> {
  const managed = await managedTenants(policy, managedBefore.keys(), search);
  const [orphan] =
    [...managedBefore].find(([tenant, before]) => {
      const needed = before === Infinity ? before : Math.min(before, search.now + MIN_NOTICE_MS);
      return (managed.get(tenant) ?? search.now) < needed;
    }) ?? [];
  if (orphan === undefined) return;
  const everywhere = policy.engine.schema.hasTenants ? " for every tenant" : "";
  const where = orphan === ANY ? everywhere : ` of ${quoted(unescapeName(orphan))}`;
  throw new GrantlineError(
    "CONFLICT",
    `That would leave nobody who can manage the policy${where}. Appoint someone else first.`,
  );
}
