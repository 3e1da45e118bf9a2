import { tenantKey, userIdIn } from "../../core/catalog/keys.ts";
import { GrantlineError } from "../../core/errors.ts";
import { EVERY_USER } from "../../data/sql/table-roles/triggers.ts";
import type { Reporter } from "../audit/reporter.ts";
import { Listener, ROWS_CHANNEL, USER_CHANNEL } from "../store/listener.ts";
import type { PolicyStore } from "../store/policy-store.ts";
import { COMMON_SHARD, type LoggedChange } from "../store/tables.ts";
import { readRowNews, type RowNews } from "./row-news.ts";

/** Tells one open stream when its user's access may have changed. */
export interface Watch {
  /** Resolves at the next such moment, or at once if one came since the last call. False at the end. */
  next(): Promise<boolean>;
  /** Whether the policy has changed in a way that may bear on the user, since the last call. */
  hasNews(): boolean;
  /** Hears of each change of the app's rows. It wakes the stream by giving true. */
  onRows?: (news: RowNews) => boolean;
  wake(): void;
  stop(): void;
}

interface Watcher extends Watch {
  userId: string;
  isBehind: boolean;
  /** In their stored form. Absent when the tenant is the user's default, which may change. */
  tenants: string[] | undefined;
}

interface Options {
  listenUrl: string | undefined;
  pollMs: number;
  recheckMs: number;
  maxVisitorStreams: number;
}

const ROW_NEWS_MS = 250;

/** Wakes open streams: on a notification, on a poll that finds a revision, and now and then anyway. */
export class Watchers {
  readonly #all = new Set<Watcher>();
  readonly #rowNews = new Map<string, RowNews>();
  #timers: NodeJS.Timeout[] = [];
  #listener: Listener | undefined;
  #isClosed = false;

  constructor(
    private readonly store: PolicyStore,
    private readonly reporter: Reporter,
    private readonly options: Options,
  ) {}

  get status(): { listening: boolean; streams: number } {
    return { listening: this.#listener?.connected ?? false, streams: this.#all.size };
  }

  get listenUrl(): string | undefined {
    return this.options.listenUrl;
  }

  /** Connects on first use, so that a build or a script with no request opens nothing. */
  listen(): void {
    const { listenUrl } = this.options;
    if (!listenUrl || this.#isClosed) return;
    this.#listener ??= new Listener(listenUrl, this.store.db, {
      onNotification: (channel, payload) => {
        if (channel === USER_CHANNEL) this.userChanged(payload);
        else if (channel === ROWS_CHANNEL) this.rowsChanged(readRowNews(payload));
        else this.#poll();
      },
      onConnect: this.#poll,
      onLost: (err) => this.reporter.logger?.warn({ err }, "LISTEN is down. Polling covers for it"),
    });
  }

  watch(
    userId: string,
    tenants: readonly (string | null | undefined)[],
    signal: AbortSignal | undefined,
  ): Watch {
    if (userId === "" && !this.hasRoomForVisitor)
      throw new GrantlineError("SERVICE_UNAVAILABLE", "Too many visitors have a stream open.");
    let isWoken = false;
    let resume: (() => void) | undefined;
    const watcher: Watcher = {
      userId,
      isBehind: true,
      hasNews() {
        const { isBehind } = watcher;
        watcher.isBehind = false;
        return isBehind;
      },
      tenants: tenants.every((it) => typeof it === "string") ? tenants.map(tenantKey) : undefined,
      wake() {
        isWoken = true;
        resume?.();
      },
      next: async () => {
        if (!isWoken && this.#all.has(watcher))
          await new Promise<void>((resolve) => (resume = resolve));
        isWoken = false;
        return this.#all.has(watcher);
      },
      stop: () => {
        signal?.removeEventListener("abort", stop);
        this.#all.delete(watcher);
        if (this.#all.size === 0) this.#timers.splice(0).forEach(clearInterval);
        resume?.();
      },
    };
    const stop = (): void => watcher.stop();
    if (signal?.aborted || this.#isClosed) return watcher;
    signal?.addEventListener("abort", stop);
    if (this.#all.add(watcher).size === 1) {
      // One timer for all, so that their reads are batched.
      const recheck = setInterval(
        () => this.#all.forEach((it) => it.wake()),
        this.options.recheckMs,
      );
      this.#timers = [recheck, setInterval(this.#poll, this.options.pollMs)].map((it) =>
        it.unref(),
      );
    }
    return watcher;
  }

  get hasRoomForVisitor(): boolean {
    return this.countOf("") < this.options.maxVisitorStreams;
  }

  countOf(userId: string): number {
    return [...this.#all].filter((watcher) => watcher.userId === userId).length;
  }

  userChanged(userId: string): void {
    for (const watcher of this.#all)
      if (userId === EVERY_USER || watcher.userId === userId) watcher.wake();
  }

  /** A busy table must not keep every page reloading, so news is gathered for a moment first. */
  rowsChanged(news: RowNews | undefined): void {
    if (!news || this.#all.size === 0) return;
    const isFirst = this.#rowNews.size === 0;
    this.#rowNews.set(JSON.stringify(news), news);
    if (!isFirst) return;
    const tell = (): void => {
      const all = [...this.#rowNews.values()];
      this.#rowNews.clear();
      for (const watcher of this.#all)
        if (all.filter((it) => watcher.onRows?.(it)).length > 0) watcher.wake();
    };
    setTimeout(tell, ROW_NEWS_MS).unref();
  }

  /** With no changes given, anything may have changed. */
  policyChanged(changes?: readonly LoggedChange[]): void {
    const users = new Set<string>();
    const shards = new Set(changes ? [] : [COMMON_SHARD]);
    for (const { row, shard } of changes ?? []) {
      const user = userIdIn(row.values[0]);
      if (user !== undefined) users.add(user);
      else shards.add(this.store.engine.splitsByTenant ? shard : COMMON_SHARD);
    }
    for (const watcher of this.#all) {
      const inShard = watcher.tenants?.some((tenant) => shards.has(tenant)) ?? shards.size > 0;
      if (!users.has(watcher.userId) && !shards.has(COMMON_SHARD) && !inShard) continue;
      watcher.isBehind = true;
      watcher.wake();
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#listener?.close();
    for (const watcher of this.#all) watcher.stop();
  }

  // A failure shows at the next request or recheck, which reports it.
  readonly #poll = (): void => void this.store.confirm().catch(() => undefined);
}
