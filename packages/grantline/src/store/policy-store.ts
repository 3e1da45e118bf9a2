import { Policy, type Engine } from "../compile/policy.ts";
import type { UnreadableRow } from "../policy/types.ts";
import type { Database, Queryable } from "./database.ts";
import { shareUntilStarted } from "./share-until-started.ts";
import { lockHead, readHead, readRows, type Head } from "./tables.ts";

/** Holds the policy in memory, and never hands out one that the database has moved on from. */
export class PolicyStore {
  #loaded: { stamp: string; policy: Policy } | undefined;
  readonly #loading = new Map<string, Promise<Policy>>();
  readonly #readHead: (key: null) => Promise<Head>;

  constructor(
    readonly engine: Engine,
    readonly db: Database,
    private readonly report: (unreadable: UnreadableRow) => void,
  ) {
    this.#readHead = shareUntilStarted(() => readHead(db));
  }

  /** The policy as of now, at the price of one single-row read when nothing has changed. */
  async current(): Promise<Policy> {
    const { stamp } = await this.#readHead(null);
    if (this.#loaded?.stamp === stamp) return this.#loaded.policy;
    // A load that began on seeing this stamp ends with this revision or a later one.
    let loading = this.#loading.get(stamp);
    if (!loading) {
      loading = this.#load().finally(() => this.#loading.delete(stamp));
      this.#loading.set(stamp, loading);
    }
    return loading;
  }

  /** The policy as a transaction sees it. */
  async seenBy(tx: Queryable): Promise<Policy> {
    return this.#at(await readHead(tx), tx);
  }

  /** The policy, which nobody else can change until the transaction ends. */
  async lock(tx: Queryable): Promise<Policy> {
    return this.#at(await lockHead(tx), tx);
  }

  async #at({ stamp }: Head, tx: Queryable): Promise<Policy> {
    if (this.#loaded?.stamp === stamp) return this.#loaded.policy;
    const { revision, rows } = await readRows(tx);
    return new Policy(this.engine, revision, rows);
  }

  async #load(): Promise<Policy> {
    const { revision, stamp, rows } = await readRows(this.db);
    const policy = new Policy(this.engine, revision, rows);
    const known = new Set(this.#loaded?.policy.unreadable.map((it) => JSON.stringify(it)));
    for (const row of policy.unreadable) if (!known.has(JSON.stringify(row))) this.report(row);
    this.#loaded = { stamp, policy };
    return policy;
  }
}
