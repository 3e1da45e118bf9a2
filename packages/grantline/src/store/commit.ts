import type { Authority } from "../analysis/escalation.ts";
import { assertSoundInheritance } from "../analysis/inheritance.ts";
import {
  assertStillManaged,
  managedTenants,
  tenantsIn,
  type FindUsers,
} from "../analysis/lock-out.ts";
import { ANY, assertStorable, MAX_NAME_LENGTH } from "../policy/keys.ts";
import type { Queryable } from "./database.ts";
import type { Draft } from "./draft.ts";
import { writeDiff } from "./tables.ts";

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
  now: number;
}

/** The one write path. The transaction must hold the lock under which the draft was begun. */
export async function commit(
  tx: Queryable,
  draft: Draft,
  options: CommitOptions,
): Promise<Committed> {
  const { authority, findUsers, now, author, note } = options;
  const { policy, diff, view } = draft;
  assertStorable("author", author, 4 * MAX_NAME_LENGTH);
  if (note !== undefined) assertStorable("note", note, MAX_NOTE_LENGTH);
  for (const tenant of draft.tenants) authority?.assertManages(tenant);
  const counts = { added: diff.added.length, removed: diff.removed.length };
  if (counts.added + counts.removed === 0) return { revision: view.head.revision, ...counts };

  // The safeguards would pass on rows that they cannot see.
  if (
    view.scope !== "all" &&
    [...draft.tenants].some((it) => it === ANY || !view.scope.includes(it))
  ) {
    throw new Error("This change reaches beyond the tenants that were loaded for it.");
  }

  const next = draft.result();
  const added = diff.added.map(({ id }) => next.withId(id)!);
  assertSoundInheritance(
    next.roles,
    added.filter((it) => "member" in it),
  );
  authority?.assertNoEscalation(next);
  if (!options.mayLockOut) {
    const affected = draft.tenants.has(ANY)
      ? [...tenantsIn(policy), ...draft.tenants]
      : draft.tenants;
    const managed = await managedTenants(policy, new Set(affected), findUsers, now);
    await assertStillManaged(next, managed, findUsers, now);
  }

  return { revision: await writeDiff(tx, diff, options), ...counts };
}
