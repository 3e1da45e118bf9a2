import { audienceIn } from "../../core/catalog/audiences.ts";
import { ANY, isStorable, tenantKey } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { badRequest } from "../../core/errors.ts";
import { tenantOfEntry } from "../../core/rules/quarantine.ts";
import type { Change } from "../../core/rules/types.ts";
import { poolConnection, type Connection } from "../../data/sql/connection/connection.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { Draft, tenantNamedBy } from "../drafts/draft.ts";
import { assertLeavesTableRoles } from "../table-roles/role-names.ts";
import { tableRolesIn } from "../table-roles/table-roles.ts";
import type { Runtime } from "../runtime.ts";
import { ChangedFromOutside, LARGE_CHANGE } from "../store/large-change.ts";
import type { Scope } from "../store/policy-store.ts";
import { assertFitColumns } from "./column-checks.ts";
import { commit, type CommitOptions, type Committed } from "./commit.ts";
import { assertNoEarlyMembers } from "./new-roles.ts";
import { assertStoredSpellings } from "./spellings.ts";

/** Long enough for the largest import. */
const CHANGE_TIMEOUT_MS = 600_000;

type Terms = Pick<CommitOptions, "author" | "note" | "authority" | "mayLockOut"> & {
  /** Whether its author has been shown who gains what. */
  isReviewed?: boolean;
};

/** Refuses rules that would not bind what their author means. */
export async function assertRulesBind(
  runtime: Runtime,
  draft: Draft,
  db: Queryable,
): Promise<void> {
  const { audiences } = draft.policy.engine.gaps;
  if (audiences && draft.added.some(({ values }) => audienceIn(values[0]!)))
    throw badRequest(audiences);
  assertFitColumns(draft);
  await assertStoredSpellings(runtime, draft, db);
  await assertLeavesTableRoles(runtime, draft, db);
}

export interface EditOptions {
  connection?: Connection | undefined;
  /** About how many rows the edit will go through. A large one in one tenant locks no other. */
  size?: number | undefined;
}

/** Lets `edit` fill a draft of the latest policy, under lock, and commits it. */
export function editPolicy(
  runtime: Runtime,
  scope: Scope,
  edit: (draft: Draft, tx: Queryable) => Terms | Promise<Terms>,
  { connection = poolConnection(runtime.store.db), size = 0 }: EditOptions = {},
): Promise<Committed> {
  const { store, reporter, limits } = runtime;
  let isLarge = size >= LARGE_CHANGE && !connection.isJoined;
  const attempt = async (tx: Queryable): Promise<Committed & { author: string }> => {
    await runtime.columns.refresh(tx);
    const [view, writeDiff] =
      isLarge && store.canLockApart(scope)
        ? await store.lockForLargeChange(tx, scope[0])
        : [await store.lock(tx, scope), store.tables.writeDiff];
    const draft = new Draft(view);
    const terms = await edit(draft, tx);
    // First, since what follows looks into the tenants that the change names.
    for (const tenant of draft.tenants) terms.authority?.assertManages(tenant);
    await assertRulesBind(runtime, draft, tx);
    if (!terms.isReviewed) await assertNoEarlyMembers(runtime, draft.delta(), tx);
    const committed = await commit({ ...store.tables, writeDiff }, tx, draft, {
      ...terms,
      findUsers: runtime.usersIn(tx),
      findTableRoles: tableRolesIn(runtime, tx),
      now: runtime.now(),
    });
    return { ...committed, author: terms.author };
  };
  return reporter.telemetry.traced("change", {}, async () => {
    const timeoutMs = limits.transactionTimeoutMs ?? CHANGE_TIMEOUT_MS;
    const run = (): ReturnType<typeof attempt> =>
      connection.write("ReadCommitted", timeoutMs, attempt).catch((error: unknown) => {
        if (!(error instanceof ChangedFromOutside)) throw error;
        // Only the whole policy's lock keeps such a writer out.
        isLarge = false;
        return run();
      });
    // The app's transaction may have the lock already, for which the change whose turn it is waits.
    if (connection.isJoined) {
      const { author: _, ...written } = await run();
      return written;
    }
    // Loading first keeps the lock short.
    await store.current(scope);
    const { author, ...committed } = await runtime.inTurn(scope, run);
    if (committed.added + committed.removed === 0) return committed;
    reporter.logger?.info({ ...committed, author }, "Policy changed");
    // So that the rest of this request sees it. It is committed, whether or not this read works.
    await store.confirm().catch(() => undefined);
    return committed;
  });
}

/** The tenants that changes bear on. A row's is known only from a policy that has it. */
export function tenantsOfChanges(changes: readonly Change[], known?: Policy): string[] {
  return changes.map((change) => {
    if (change.type === "removeRow") {
      const found = known?.withId(change.id);
      return found ? tenantOfEntry(known!.engine.schema, found) : ANY;
    }
    const tenant = tenantNamedBy(change);
    return typeof tenant === "string" && tenant !== "" && isStorable(tenant)
      ? tenantKey(tenant)
      : ANY;
  });
}
