import { traced } from "../audit/telemetry.ts";
import type { Policy } from "../compile/policy.ts";
import { ANY, isStorable, tenantKey } from "../policy/keys.ts";
import { tenantOfEntry } from "../policy/quarantine.ts";
import type { Change } from "../policy/types.ts";
import { commit, type CommitOptions, type Committed } from "../store/commit.ts";
import { transact, type Queryable } from "../store/database.ts";
import { Draft, tenantNamedBy } from "../store/draft.ts";
import { scopeForChanging, type Scope } from "../store/policy-store.ts";
import type { Runtime } from "./runtime.ts";

/** Long enough for the largest import. */
const CHANGE_TIMEOUT_MS = 600_000;

type Terms = Pick<CommitOptions, "author" | "note" | "authority" | "mayLockOut">;

/** Lets `edit` fill a draft of the latest policy, under lock, and commits it. */
export function editPolicy(
  runtime: Runtime,
  scope: Scope,
  edit: (draft: Draft, tx: Queryable) => Terms | Promise<Terms>,
): Promise<Committed> {
  const { store, reporter } = runtime;
  const attempt = async (tx: Queryable): Promise<Committed & { author: string }> => {
    const draft = new Draft(await store.lock(tx, scope));
    const terms = await edit(draft, tx);
    const committed = await commit(store.tables, tx, draft, {
      ...terms,
      findUsers: runtime.usersIn(tx),
      now: runtime.now(),
    });
    return { ...committed, author: terms.author };
  };
  return traced("change", {}, async () => {
    // Loading first keeps the lock short.
    await store.current(scope);
    const { author, ...committed } = await runtime.inTurn(() =>
      transact(store.db, "ReadCommitted", attempt, CHANGE_TIMEOUT_MS),
    );
    if (committed.added + committed.removed === 0) return committed;
    reporter.logger?.info({ ...committed, author }, "Policy changed");
    // So that the rest of this request sees it. It is committed, whether or not this read works.
    await store.confirm().catch(() => undefined);
    return committed;
  });
}

/**
 * The tenants that changes bear on. A row's is known only from a policy that has it. Someone who
 * may not change every tenant will be refused that, and must not make a server load them all.
 */
export function scopeOfChanges(
  changes: readonly Change[],
  known?: Policy,
  mayReachAll = true,
): Scope {
  const tenants = changes.map((change) => {
    if (change.type === "removeRow") {
      const found = known?.withId(change.id);
      return found ? tenantOfEntry(known!.engine.schema, found) : ANY;
    }
    const tenant = tenantNamedBy(change);
    return typeof tenant === "string" && tenant !== "" && isStorable(tenant)
      ? tenantKey(tenant)
      : ANY;
  });
  return scopeForChanging(mayReachAll ? tenants : tenants.filter((it) => it !== ANY));
}
