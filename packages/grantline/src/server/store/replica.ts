import type { Engine } from "../../core/compile/engine.ts";
import { Policy } from "../../core/compile/policy/policy.ts";
import type { RowSet } from "../../core/compile/policy/row-set.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { WHOLE_TABLE, type Head, type LoggedChange, type Revisions } from "./tables.ts";

/** What an empty shard costs, in rows. */
const OVERHEAD = 20;

/** The rows of one tenant, of the common shard, or of the whole table. */
export class Shard {
  /** Absent until the load has ended. */
  rows: RowSet | undefined;
  /** The revision that the load saw, which may be ahead of the replica's or behind it. */
  loadedAt = -1;
  loading: Promise<void> | undefined;
  /** The changes that arrived during the load. */
  readonly backlog: LoggedChange[] = [];
  /** The requests that wait for it. It stays in memory for them. */
  waiters = 0;
  /** The last policy that ended with this shard, and the count of common changes behind it. */
  cached: { policy: Policy; commonEdits: number } | undefined;
  edits = 0;

  constructor(readonly name: string) {}
}

/** The shards in memory, all at one revision of one history. Every method is one atomic step. */
export class Replica {
  /** The least recently used comes first. */
  readonly #shards = new Map<string, Shard>();
  #edits = 0;

  constructor(
    private readonly engine: Engine,
    public head: Head,
    private readonly maxRows: number,
  ) {}

  get size(): { shards: number; rows: number } {
    let rows = 0;
    for (const shard of this.#shards.values()) rows += shard.rows?.size ?? 0;
    return { shards: this.#shards.size, rows };
  }

  /** The shard of this name, or a new one that collects changes until it is filled. */
  open(name: string): Shard {
    const shard = this.#shards.get(name) ?? new Shard(name);
    this.#shards.delete(name);
    this.#shards.set(name, shard);
    return shard;
  }

  holds(shard: Shard): boolean {
    return this.#shards.get(shard.name) === shard;
  }

  drop(shard: Shard): void {
    if (this.holds(shard)) this.#shards.delete(shard.name);
  }

  fill(shard: Shard, revision: number, rows: RowSet): void {
    shard.rows = rows;
    shard.loadedAt = revision;
    shard.edits = ++this.#edits;
    this.#deliver(shard, shard.backlog.splice(0));
    this.#evict();
  }

  /**
   * Moves on to a head, given the revisions since this one or an earlier. Gives the changes that were
   * new, or nothing if some of them were not read.
   */
  advance(head: Head, { changes, reloads }: Revisions): LoggedChange[] | undefined {
    if (head.revision <= this.head.revision) return [];
    const unread = reloads.filter(({ revision }) => revision > this.head.revision);
    for (const { revision, shard: name } of unread) {
      for (const shard of [this.#shards.get(name), this.#shards.get(WHOLE_TABLE)])
        if (shard && shard.loadedAt < revision) this.drop(shard);
    }
    const fresh = changes.filter(({ revision }) => revision > this.head.revision);
    for (const [name, group] of groupBy(fresh, ({ shard }) => shard).set(WHOLE_TABLE, fresh)) {
      const shard = this.#shards.get(name);
      if (shard) this.#deliver(shard, group);
    }
    this.head = head;
    if (head.revision % 64 === 0 || fresh.length > 64) this.#evict();
    return unread.length === 0 ? fresh : undefined;
  }

  /** The policy of filled shards. It is the same object until one of them changes. */
  policyOf(shards: readonly Shard[]): Policy {
    const create = (): Policy =>
      Policy.of(
        this.engine,
        shards.map(({ rows }) => rows!),
      );
    if (shards.length > 2) return create();
    const [common, last] = [shards[0]!, shards.at(-1)!];
    if (last.cached?.commonEdits !== common.edits)
      last.cached = { policy: create(), commonEdits: common.edits };
    return last.cached.policy;
  }

  #deliver(shard: Shard, changes: readonly LoggedChange[]): void {
    if (!shard.rows) {
      for (const change of changes) shard.backlog.push(change);
      return;
    }
    const unseen = changes.filter(({ revision }) => revision > shard.loadedAt);
    if (unseen.length === 0) return;
    // Rows that do not fit the log were written with the triggers off. Load them again.
    if (!shard.rows.apply(unseen)) return this.drop(shard);
    shard.rows = shard.rows.compacted();
    shard.cached = undefined;
    shard.edits = ++this.#edits;
  }

  #evict(): void {
    const { shards, rows } = this.size;
    let excess = rows + shards * OVERHEAD - this.maxRows;
    let newer = shards;
    for (const shard of this.#shards.values()) {
      // The last two are what the latest request used. They stay, whatever their size.
      if (excess <= 0 || newer-- <= 2) return;
      if (shard.waiters > 0) continue;
      this.drop(shard);
      excess -= (shard.rows?.size ?? 0) + OVERHEAD;
    }
  }
}
