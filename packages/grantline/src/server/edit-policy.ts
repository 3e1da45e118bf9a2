import { quoted } from "../catalog/suggest.ts";
import { badRequest } from "../errors.ts";
import { granteeOf } from "../policy/keys.ts";
import { commit, type CommitOptions, type Committed } from "../store/commit.ts";
import { transact, type Queryable } from "../store/database.ts";
import { Draft } from "../store/draft.ts";
import type { Runtime } from "./runtime.ts";

type Terms = Pick<CommitOptions, "author" | "note" | "authority" | "mayLockOut">;

/** Lets `edit` fill a draft of the latest policy, under lock, and commits it. */
export function editPolicy(
  runtime: Runtime,
  edit: (draft: Draft, tx: Queryable) => Terms | Promise<Terms>,
): Promise<Committed> {
  return transact(runtime.store.db, "ReadCommitted", async (tx) => {
    const draft = new Draft(await runtime.store.lock(tx));
    const terms = await edit(draft, tx);
    return commit(tx, draft, { ...terms, findUsers: runtime.usersIn(tx), now: runtime.now() });
  });
}

/** A grant to a mistyped id would wait for whoever gets that id. */
export async function assertUsersExist(
  runtime: Runtime,
  draft: Draft,
  tx: Queryable,
): Promise<void> {
  const grantees = draft.added.map((row) => granteeOf(row.values[0]!));
  const ids = [...new Set(grantees.flatMap((it) => (it && "user" in it ? [it.user] : [])))];
  const found = new Set(ids.length > 0 ? (await runtime.usersIn(tx)(ids)).map(({ id }) => id) : []);
  const missing = ids.find((id) => !found.has(id));
  if (missing !== undefined) throw badRequest(`There is no active user ${quoted(missing)}.`);
}
