import { v7 as timeOrderedId } from "uuid";
import { withDeadline } from "../../core/utilities/deadline.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { insertEntries, pruneEntries, type StoredEntry } from "./table.ts";
import type { AuditEntry, AuditLog, AuditOptions } from "./types.ts";

const BATCH = 1_000;
const WRITE_TIMEOUT_MS = 10_000;
const PRUNE_EVERY_MS = 3_600_000;
const DAY_MS = 86_400_000;

export interface WriterEvents {
  onDrop: (count: number) => void;
  onError: (error: Error) => void;
}

/** Collects entries, and writes them in batches, off the path of any request. */
export class AuditWriter implements AuditLog {
  readonly #buffer: StoredEntry[] = [];
  #dropped = 0;
  #reportedDrops = 0;
  #isFailing = false;
  #isClosed = false;
  #pruneAfter = 0;
  #writing: Promise<void> = Promise.resolve();
  #due:
    | { timer: NodeJS.Timeout; done: Promise<void>; finish: (write: Promise<void>) => void }
    | undefined;

  constructor(
    private readonly db: Queryable,
    private readonly options: AuditOptions,
    private readonly events: WriterEvents,
  ) {}

  add(entry: AuditEntry): void {
    if (this.#buffer.length >= (this.options.maxBuffered ?? 10_000)) return this.#drop(1);
    this.#buffer.push({ ...entry, id: timeOrderedId() });
    // This timer does keep the process alive, so that a script which ends loses nothing.
    this.#schedule().ref();
    // After `close`, the process may end as soon as its last request does.
    const isDue = this.#isClosed || this.#buffer.length === BATCH;
    if (isDue && !this.#isFailing) void this.flush();
  }

  readonly flush = (): Promise<void> => {
    const due = this.#due;
    this.#due = undefined;
    clearTimeout(due?.timer);
    this.#writing = this.#writing.then(() => this.#writeAll());
    due?.finish(this.#writing);
    return this.#writing;
  };

  readonly written = (): Promise<void> => this.#due?.done ?? this.#writing;

  readonly status = (): { buffered: number; dropped: number } => ({
    buffered: this.#buffer.length,
    dropped: this.#dropped,
  });

  /** What a last attempt cannot write is counted as dropped. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.flush();
    if (this.#isFailing) this.#drop(this.#buffer.splice(0).length);
    this.#reportDrops();
  }

  #schedule(): NodeJS.Timeout {
    if (!this.#due) {
      let finish!: (write: Promise<void>) => void;
      const done = new Promise<void>((resolve) => (finish = resolve));
      this.#due = {
        done,
        finish,
        timer: setTimeout(() => void this.flush(), this.options.flushMs ?? 1_000),
      };
    }
    return this.#due.timer;
  }

  async #writeAll(): Promise<void> {
    try {
      for (let left = this.#buffer.length; left > 0; left -= BATCH) {
        const batch = this.#buffer.slice(0, BATCH);
        await withDeadline(insertEntries(this.db, batch), WRITE_TIMEOUT_MS);
        this.#buffer.splice(0, batch.length);
        this.#isFailing = false;
        await this.#prune();
      }
    } catch (cause) {
      const message = "The audit log cannot be written. Its entries wait in memory.";
      if (!this.#isFailing) this.events.onError(new Error(message, { cause }));
      this.#isFailing = true;
      this.#schedule().unref();
    }
    this.#reportDrops();
  }

  async #prune(): Promise<void> {
    const { retentionDays = 90 } = this.options;
    const now = Date.now();
    const before = now - retentionDays * DAY_MS;
    if (now < this.#pruneAfter || before <= 0) return;
    this.#pruneAfter = now + PRUNE_EVERY_MS;
    try {
      if (await withDeadline(pruneEntries(this.db, new Date(before)), WRITE_TIMEOUT_MS))
        this.#pruneAfter = now;
    } catch (cause) {
      this.events.onError(new Error("Old audit entries cannot be deleted.", { cause }));
    }
  }

  #drop(count: number): void {
    this.#dropped += count;
    this.events.onDrop(count);
  }

  #reportDrops(): void {
    const count = this.#dropped - this.#reportedDrops;
    this.#reportedDrops = this.#dropped;
    if (count > 0) this.events.onError(new Error(`${count} audit entries were dropped.`));
  }
}
