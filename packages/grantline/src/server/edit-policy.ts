import { traced } from "../audit/telemetry.ts";
import { quoted } from "../catalog/suggest.ts";
import type { Policy } from "../compile/policy.ts";
import { badRequest } from "../errors.ts";
import { ANY, granteeOf, isStorable, tenantKey, unescapeName } from "../policy/keys.ts";
import type { Change } from "../policy/types.ts";
import { commit, type CommitOptions, type Committed } from "../store/commit.ts";
import { transact, type Queryable } from "../store/database.ts";
import { Draft } from "../store/draft.ts";
import { scopeForChanging, type Scope } from "../store/policy-store.ts";
import type { Runtime } from "./runtime.ts";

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
    const committed = await commit(tx, draft, {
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
      transact(store.db, "ReadCommitted", attempt),
    );
    if (committed.added + committed.removed === 0) return committed;
    reporter.logger?.info({ ...committed, author }, "Policy changed");
    // So that the rest of this request sees it. It is committed, whether or not this read works.
    await store.confirm().catch(() => undefined);
    return committed;
  });
}

/** The tenants that changes bear on. A row's is known only from a policy that has it. */
export function scopeOfChanges(changes: readonly Change[], known?: Policy): Scope {
  return scopeForChanging(
    changes.map((change) => {
      if (change.type === "removeRow") {
        const found = known?.withId(change.id);
        return found && "tenant" in found ? found.tenant : ANY;
      }
      const { tenant } =
        "rule" in change ? change.rule : "membership" in change ? change.membership : change;
      return typeof tenant === "string" && tenant !== "" && isStorable(tenant)
        ? tenantKey(tenant)
        : ANY;
    }),
  );
}

/** A grant to a mistyped user or tenant would wait for whoever gets that name, and a deny would miss. */
export async function assertNamesExist(
  runtime: Runtime,
  draft: Draft,
  tx: Queryable,
): Promise<void> {
  const grantees = draft.added.map((row) => granteeOf(row.values[0]!));
  const ids = [...new Set(grantees.flatMap((it) => (it && "user" in it ? [it.user] : [])))];
  const found = new Set(ids.length > 0 ? (await runtime.usersIn(tx)(ids)).map(({ id }) => id) : []);
  const missing = ids.find((id) => !found.has(id));
  if (missing !== undefined) throw badRequest(`There is no active user ${quoted(missing)}.`);
  const tenants = new Set(draft.added.map((row) => draft.tenantOf(row)).filter((it) => it !== ANY));
  for (const tenant of [...tenants].map((key) => unescapeName(key)!)) {
    if (!(await runtime.hasTenant(tenant, tx)))
      throw badRequest(`There is no tenant ${quoted(tenant)}.`);
  }
}
