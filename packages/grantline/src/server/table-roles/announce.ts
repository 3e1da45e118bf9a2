import { EVERY_USER, MAX_ANNOUNCED_USERS } from "../../data/sql/table-roles/triggers.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { AfterCommit } from "../../data/writes/policy-effects.ts";
import { wakingOnCommit } from "../live/on-commit.ts";
import type { Runtime } from "../runtime.ts";

/** Tells every server, when the transaction commits, that these users' roles have changed. */
export async function announceRoleChange(
  runtime: Runtime,
  tx: Queryable,
  users: ReadonlySet<string>,
): Promise<AfterCommit> {
  const { store, watchers } = runtime;
  const ids = users.size > MAX_ANNOUNCED_USERS ? [EVERY_USER] : [...users];
  await store.tables.announceUsers(tx, ids);
  return wakingOnCommit(runtime, tx, () => ids.forEach((id) => watchers.userChanged(id)));
}
