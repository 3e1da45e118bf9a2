import { changedIn, type Delta } from "../../core/analysis/delta.ts";
import type { Authority } from "../../core/analysis/safeguards/escalation.ts";
import { assertSoundInheritance } from "../../core/analysis/safeguards/inheritance.ts";
import {
  assertStillManaged,
  bearsOnManaging,
  managedTenants,
  mayUnseatManagers,
  tenantsIn,
  tenantsInTables,
  type FindUsers,
} from "../../core/analysis/safeguards/lock-out.ts";
import { assertNoSelfNegation } from "../../core/analysis/safeguards/rule-dependencies.ts";
import { ANY, assertStorable, MAX_NAME_LENGTH, userIdIn } from "../../core/catalog/keys.ts";
import { withTableRoles } from "../../core/compile/policy/with-table-roles.ts";
import { tenantsToRead, type FindTableRoles } from "../../core/rules/table-links.ts";
import { forEachYielding, inSlices, yieldAfter } from "../../core/utilities/yielding.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { Draft } from "../drafts/draft.ts";
import type { Tables } from "../store/tables.ts";

const MAX_NOTE_LENGTH = 2_000;

/** Who made a revision, and why. */
export interface Signature {
  author: string;
  note?: string | undefined;
}

/** The outcome of a change. One that alters nothing makes no revision. */
export interface Committed {
  revision: number;
  added: number;
  removed: number;
}

export interface CommitOptions extends Signature {
  /** The user who is bound by their own access. Absent for trusted code. */
  authority?: Authority;
  /** Lets a revocation through even if it takes the last manager. */
  mayLockOut?: boolean;
  findUsers: FindUsers;
  findTableRoles: FindTableRoles;
  now: number;
}

export function assertSigned({ author, note }: Signature): void {
  assertStorable("author", author, 4 * MAX_NAME_LENGTH);
  if (note !== undefined) assertStorable("note", note, MAX_NOTE_LENGTH);
}

/** The one write path. The transaction must hold the lock under which the draft was begun. */
export async function commit(
  tables: Tables,
  tx: Queryable,
  draft: Draft,
  options: CommitOptions,
): Promise<Committed> {
  assertSigned(options);
  await assertSafe(draft, options);
  const { diff, view } = draft;
  const counts = { added: diff.added.length, removed: diff.removed.length };
  const isEmpty = counts.added + counts.removed === 0;
  return {
    revision: isEmpty ? view.head.revision : await tables.writeDiff(tx, diff, options),
    ...counts,
  };
}

/** The safeguards. */
export async function assertSafe(
  draft: Draft,
  { authority, findUsers, findTableRoles, now, mayLockOut }: Omit<CommitOptions, keyof Signature>,
): Promise<void> {
  const { policy, view, tenants } = draft;
  for (const tenant of tenants) authority?.assertManages(tenant);
  if (draft.added.length + draft.removed.length === 0) return;
  // They would pass on rows that they cannot see.
  if (view.scope !== "all" && [...tenants].some((it) => it === ANY || !view.scope.includes(it))) {
    throw new Error("This change reaches beyond the tenants that were loaded for it.");
  }

  draft.report("Applying the safeguards");
  const delta = draft.delta();
  for (const check of [assertSoundInheritance, assertNoSelfNegation]) {
    check(delta);
    await yieldAfter(delta.added.length);
  }
  if (authority) await assertNoEscalation(authority, delta, findTableRoles);
  if (mayLockOut || !bearsOnManaging(delta)) return;
  const search = { findUsers, findTableRoles, now };
  const isEverywhere = tenants.has(ANY) && policy.engine.schema.hasTenants;
  const inTables =
    isEverywhere && mayUnseatManagers(delta) ? await tenantsInTables(delta, search) : [];
  const affected = isEverywhere ? [...tenantsIn(policy), ...tenants, ...inTables] : tenants;
  const managed = await managedTenants(policy, new Set(affected), search);
  await assertStillManaged(delta.after, managed, { ...search, knownFrom: authority && policy });
}

async function assertNoEscalation(
  authority: Authority,
  delta: Delta,
  find: FindTableRoles,
): Promise<void> {
  // First without table roles: one of those must not excuse a stored membership, which outlasts it.
  await inSlices(authority.checkingEscalation(delta));
  // Their table roles bear on what users gain from a lifted deny, or through a rule with `can`.
  const { added, removed, after } = delta;
  if (after.engine.schema.roleSources.length === 0) return;
  const [users, tenants] = [new Set<string>(), new Set<string>()];
  await forEachYielding(
    after.rulesWithCan.length > 0 ? changedIn(delta) : removed,
    ({ row, tenant }) => {
      const user = userIdIn(row.values[0]);
      if (user !== undefined) users.add(user);
      tenants.add(tenant);
    },
  );
  const roles = await find({ users: [...users], tenants: tenantsToRead(tenants) });
  if (roles.length === 0) return;
  const before = withTableRoles(delta.before, roles);
  await inSlices(
    authority.checkingEscalation({ before, after: withTableRoles(after, roles), added, removed }),
  );
}
