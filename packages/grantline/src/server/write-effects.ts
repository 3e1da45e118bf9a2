import { assertStillManaged, managedTenants, tenantsIn } from "../analysis/lock-out.ts";
import { recordKey, userKey } from "../policy/keys.ts";
import type { Id } from "../prisma/table.ts";
import { commit } from "../store/commit.ts";
import type { Queryable } from "../store/database.ts";
import { Draft } from "../store/draft.ts";
import type { Judge } from "./judge.ts";
import { namedRows } from "./named-rows.ts";

export interface RecordWrite {
  resource: string;
  ids: Id[];
  deletes: boolean;
  run: () => Promise<void>;
}

/**
 * Runs a write with all that it means for the policy. A deleted record or user takes its rules
 * along, no tenant loses its last manager, and a changed user's open pages are told.
 */
export async function writeWithEffects(
  judge: Judge,
  tx: Queryable,
  { resource, ids, deletes, run }: RecordWrite,
): Promise<void> {
  const { runtime, now } = judge;
  const { tables } = runtime.store;
  const userIds = resource === runtime.userResource ? ids.map(String) : [];
  if (userIds.length === 0 && !deletes) return run();

  const objects = deletes ? ids.map((id) => recordKey(resource, id)) : [];
  const named = await namedRows(runtime, tx, { objects, subjects: userIds.map(userKey) });
  await tables.announceUsers(tx, userIds);
  if (named.isEmpty) {
    // A grant made meanwhile would outlive its record, and wait for the next one with that id.
    await tables.holdHead(tx);
    return run();
  }

  const findUsers = runtime.usersIn(tx);
  const draft = new Draft(await runtime.store.lock(tx, named.scope));
  const managed = await managedTenants(
    draft.policy,
    userIds.length > 0 ? tenantsIn(draft.policy) : [],
    findUsers,
    now,
  );
  await run();
  if (deletes) {
    for (const object of objects) draft.removeAbout(object);
    draft.removeGrantees(userIds.map(userKey));
    const signature = {
      author: userKey(judge.permissions.principal.id),
      note: `Deleted from ${resource}`,
    };
    await commit(tables, tx, draft, { ...signature, findUsers, now });
  }
  await assertStillManaged(draft.delta().after, managed, findUsers, now);
}
