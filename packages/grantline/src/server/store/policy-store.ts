import { ANY } from "../../core/catalog/keys.ts";
import type { Engine } from "../../core/compile/engine.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { RowSet } from "../../core/compile/policy/row-set.ts";
import { withDeadline } from "../../core/utilities/deadline.ts";
import { inSlices } from "../../core/utilities/yielding.ts";
import type { Database, Queryable } from "../../data/sql/connection/database.ts";
import { LockQueue, MAX_LOCK_WAIT_MS } from "../../data/sql/connection/lock-queue.ts";
import { isSameHead } from "./head.ts";
import { writeLargeChange } from "./large-change.ts";
import { lockTenant } from "./policy-lock.ts";
import { LOAD_TIMEOUT_MS, type Source } from "./read-rows.ts";
import { Replica, type Shard } from "./replica.ts";
import { shareUntilStarted } from "./share-until-started.ts";
import {
  COMMON_SHARD,
  postgresTables,
  WHOLE_TABLE,
  type Head,
  type LoggedChange,
  type Tables,
} from "./tables.ts";

/** The tenants, in their stored form, whose rows are needed. Those for every tenant always are. */
export type Scope = readonly string[] | "all";

/** The policy within a scope, at one revision. */
export interface View {
  policy: Policy;
  head: Head;
  scope: Scope;
}

export interface StoreOptions {
  maxRows: number;
  timeoutMs: number;
  transactionTimeoutMs: number | undefined;
  /** Hears of each step forward. With no changes given, anything may have changed. */
  onAdvance: (changes?: readonly LoggedChange[]) => void;
  /** Hears, once, that the database lacks the second migration. */
  onOldFormat: (error: Error) => void;
  /** Wraps each load, to measure it. */
  observeLoad: <T>(shard: string, load: () => Promise<T>) => Promise<T>;
}

const MAX_SHARDS_IN_VIEW = 16;
const MAX_ATTEMPTS = 5;

const OLD_FORMAT =
  "Grantline's second migration is missing from this database. Decisions go on, but a stock savePolicy() makes a provider's roles permanent, and a restore can go unnoticed. Run: grantline migrate";

/** The scope in which rows of these tenants can be changed. */
export function scopeForChanging(tenants: Iterable<string>): Scope {
  const distinct = new Set(tenants);
  return distinct.has(ANY) ? "all" : [...distinct];
}

/** Keeps the policy in memory in step with the database: by deltas, and one tenant at a time. */
export class PolicyStore {
  #replica: Replica | undefined;
  /** When the latest read began that found the replica current. */
  #confirmedAt = -Infinity;
  #hasReportedFormat = false;
  readonly #catchingUp = new Map<string, Promise<void>>();
  readonly #holders = new LockQueue();

  constructor(
    readonly engine: Engine,
    readonly db: Database,
    readonly tables: Tables,
    private readonly options: StoreOptions,
  ) {}

  get head(): Head | undefined {
    return this.#replica?.head;
  }

  get revision(): number | null {
    return this.head?.revision ?? null;
  }

  get cachedRows(): number {
    return this.#replica?.size.rows ?? 0;
  }

  /** Afterwards every view has all that was committed before the call. It reads one row. */
  readonly confirm: () => Promise<void> = shareUntilStarted(async () => {
    const startedAt = Date.now();
    const head = await withDeadline(this.tables.readHead(this.db), this.options.timeoutMs);
    if (!head.isUpgraded && !this.#hasReportedFormat) {
      this.#hasReportedFormat = true;
      this.options.onOldFormat(new Error(OLD_FORMAT));
    }
    if (!isSameHead(this.#replica?.head, head)) await this.#catchUpTogether(head);
    this.#confirmedAt = startedAt;
  });

  isConfirmedWithin(milliseconds: number): boolean {
    const age = Date.now() - this.#confirmedAt;
    return age >= 0 && age < milliseconds;
  }

  /** The policy as of the last confirmation, or later. It reads only shards that are not in memory. */
  view(scope: Scope): Promise<View> {
    return this.#view(scope, undefined);
  }

  async current(scope: Scope): Promise<View> {
    await this.confirm();
    return this.view(scope);
  }

  /**
   * The policy, which nobody else can change until the transaction ends. Call it before any write.
   * It waits for a large change in any of the tenants that `bearsOn` names.
   */
  async lock(tx: Queryable, scope: Scope, bearsOn = scope): Promise<View> {
    return this.#viewAt(tx, await this.tables.lockHead(tx, bearsOn), scope);
  }

  /** The policy of a tenant that is locked for a large change, and the way to write that. */
  async lockForLargeChange(tx: Queryable, tenant: string): Promise<[View, Tables["writeDiff"]]> {
    await lockTenant(tx, tenant);
    const view = await this.#viewFrom(tx, await this.tables.readHead(tx), [tenant]);
    const basis = { source: { ...this.#sourceOf(tx), tx }, tenant, head: view.head };
    return [view, (_, diff, signature) => writeLargeChange(basis, diff, signature)];
  }

  /** Whether a change in this scope can go on beside those of other tenants. */
  canLockApart(scope: Scope): scope is readonly [string] {
    const isStored = this.tables === postgresTables && this.head?.isUpgraded === true;
    return isStored && this.engine.splitsByTenant && scope !== "all" && scope.length === 1;
  }

  /** The same for a transaction that only relies on the policy. Others may hold it too. */
  async hold(tx: Queryable, scope: Scope): Promise<View> {
    await this.tables.holdHead(tx, scope);
    const head = await this.tables.readHead(tx);
    // Two at once would each drop the shard that the other is loading.
    const deadline = performance.now() + MAX_LOCK_WAIT_MS;
    return this.#holders.run(deadline, () => this.#viewAt(tx, head, scope));
  }

  #viewAt(tx: Queryable, head: Head, scope: Scope): Promise<View> {
    // No other request may see what this transaction can yet undo.
    const store = head.isUncommitted
      ? new PolicyStore(this.engine, this.db, this.tables, { ...this.options, onAdvance() {} })
      : this;
    return store.#viewUnderLock(tx, head, scope);
  }

  async #viewUnderLock(tx: Queryable, head: Head, scope: Scope): Promise<View> {
    const view = await this.#viewFrom(tx, head, scope);
    if (view.head.stamp !== head.stamp) throw new Error("The policy changed under its lock.");
    return view;
  }

  async #viewFrom(tx: Queryable, head: Head, scope: Scope): Promise<View> {
    if (!isSameHead(this.#replica?.head, head)) await this.#catchUp(tx, head);
    return this.#view(scope, tx);
  }

  /** A catch-up that began on seeing a stamp ends with that revision or a later one. */
  #catchUpTogether(head: Head): Promise<void> {
    const key = `${head.stamp} ${head.epoch}`;
    let shared = this.#catchingUp.get(key);
    if (!shared) {
      shared = withDeadline(this.#catchUp(undefined, head), this.options.timeoutMs).finally(() =>
        this.#catchingUp.delete(key),
      );
      this.#catchingUp.set(key, shared);
    }
    return shared;
  }

  #sourceOf(tx: Queryable | undefined): Source {
    const { transactionTimeoutMs } = this.options;
    return { db: this.db, tx, schema: this.engine.schema, transactionTimeoutMs };
  }

  async #catchUp(tx: Queryable | undefined, seen: Head): Promise<void> {
    if (!this.#replica) return this.#startOver(seen);
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const replica: Replica = this.#replica;
      const { head, continues, ...revisions } = await this.tables.readChanges(
        this.#sourceOf(tx),
        replica.head,
      );
      if (replica !== this.#replica) continue;
      if (!continues) return this.#startOver(head);
      return this.options.onAdvance(replica.advance(head, revisions));
    }
    throw new Error("The policy's history keeps being replaced.");
  }

  #startOver(head: Head): void {
    this.#replica = new Replica(this.engine, head, this.options.maxRows);
    this.options.onAdvance();
  }

  async #view(wanted: Scope, tx: Queryable | undefined): Promise<View> {
    const isWhole =
      wanted === "all" || wanted.length > MAX_SHARDS_IN_VIEW || !this.engine.splitsByTenant;
    const names = isWhole ? [WHOLE_TABLE] : [...new Set([COMMON_SHARD, ...wanted])];
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const replica = this.#replica!;
      const shards = names.map((name) => this.#open(replica, name, tx));
      for (const shard of shards) shard.waiters++;
      try {
        if (shards.some(({ rows }) => !rows))
          await Promise.all(shards.map(async ({ loading }) => loading));
        if (shards.some(({ loadedAt }) => loadedAt > replica.head.revision))
          await this.#catchUp(tx, replica.head);
        const isSound = (shard: Shard): boolean =>
          replica.holds(shard) && shard.loadedAt <= replica.head.revision;
        if (replica === this.#replica && shards.every(isSound)) {
          return {
            policy: replica.policyOf(shards),
            head: replica.head,
            scope: isWhole ? "all" : wanted,
          };
        }
      } finally {
        for (const shard of shards) shard.waiters--;
      }
    }
    throw new Error("The policy's history keeps being replaced.");
  }

  #open(replica: Replica, name: string, tx: Queryable | undefined): Shard {
    // Under the lock, a load through the pool could wait for a connection, and keep the lock long.
    if (tx && !replica.open(name).rows) replica.drop(replica.open(name));
    const shard = replica.open(name);
    shard.loading ??= this.options.observeLoad(name, async () => {
      try {
        const reading = this.tables.readShard(this.#sourceOf(tx), name, replica.head);
        const { head, continues, rows } = await withDeadline(reading, LOAD_TIMEOUT_MS);
        if (continues) {
          const set = await inSlices(RowSet.building(this.engine.schema, rows));
          replica.fill(shard, head.revision, set);
        } else if (replica === this.#replica) this.#startOver(head);
      } catch (error) {
        replica.drop(shard);
        throw error;
      }
    });
    return shard;
  }
}
