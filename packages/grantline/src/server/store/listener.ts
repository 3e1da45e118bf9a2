import { randomUUID } from "node:crypto";
import pg from "pg";
import type { Queryable } from "../../data/sql/connection/database.ts";

/** The triggers announce each revision here. */
const REVISION_CHANNEL = "grantline";
/** Its payload is the id of a user whose attributes or table roles have changed, or `EVERY_USER`. */
export const USER_CHANNEL = "grantline_user";
/** Its payload says which of the app's rows have changed, as a `RowNews`. */
export const ROWS_CHANNEL = "grantline_rows";
/** A listener sends itself a token here, to learn whether notifications reach it. */
const PROBE_CHANNEL = "grantline_probe";

/** Inside a transaction, the word goes out when it commits. */
async function announce(
  db: Queryable,
  channel: string,
  payloads: readonly string[],
): Promise<void> {
  if (payloads.length === 0) return;
  await db.$queryRawUnsafe(
    `SELECT pg_notify('${channel}', payload)::text FROM unnest($1::text[]) payload`,
    payloads,
  );
}

export function announceUsers(db: Queryable, ids: readonly string[]): Promise<void> {
  return announce(db, USER_CHANNEL, ids);
}

export function announceRows(db: Queryable, news: readonly string[]): Promise<void> {
  return announce(db, ROWS_CHANNEL, news);
}

export interface ListenerEvents {
  onNotification: (channel: string, payload: string) => void;
  /** Notifications may have been missed before this. */
  onConnect: () => void;
  onLost: (error: Error) => void;
}

const HEARTBEAT_MS = 20_000;
const PATIENCE_MS = 10_000;
const MAX_BACKOFF_MS = 10_000;

const NOTHING_ARRIVES =
  "Notifications do not reach listenUrl. It must be a direct connection to the same database, not a transaction pooler.";

/** One LISTEN connection that mends itself. It only saves time: no decision depends on it. */
export class Listener {
  /** Whether a notification has arrived on the present connection. */
  connected = false;
  #client: pg.Client | undefined;
  #timer: NodeJS.Timeout | undefined;
  #failures = 0;

  constructor(
    private readonly url: string,
    /** Sends the probe, so that it takes the way of a real notification. */
    private readonly db: Queryable,
    private readonly events: ListenerEvents,
  ) {
    void this.#connect();
  }

  close(): void {
    const client = this.#client;
    this.#client = undefined;
    this.connected = false;
    clearTimeout(this.#timer);
    client?.end().catch(() => undefined);
  }

  async #connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.url,
      application_name: "grantline-listener",
      connectionTimeoutMillis: PATIENCE_MS,
      query_timeout: PATIENCE_MS,
    });
    this.#client = client;
    const lose = (error: Error): void => {
      if (this.#client !== client) return;
      this.close();
      if (this.#failures === 0) this.events.onLost(error);
      const backoff = Math.min(MAX_BACKOFF_MS, 200 * 2 ** this.#failures++);
      this.#timer = setTimeout(
        () => void this.#connect(),
        backoff * (0.5 + Math.random() / 2),
      ).unref();
    };
    const token = randomUUID();
    let probes = 0;
    let isAsking = false;
    // Repeating LISTEN is harmless, and finds a connection that has died without a word.
    const listen = async (): Promise<void> => {
      // A pooler lends a server connection for this statement. What arrives meanwhile proves nothing.
      isAsking = true;
      await client.query(
        `LISTEN ${REVISION_CHANNEL}; LISTEN ${USER_CHANNEL}; LISTEN ${ROWS_CHANNEL}; LISTEN ${PROBE_CHANNEL}`,
      );
      isAsking = false;
      if (this.#client !== client) return;
      this.#timer = setTimeout(() => void listen().catch(lose), HEARTBEAT_MS).unref();
      if (this.connected) return;
      if (probes === 1) this.events.onLost(new Error(NOTHING_ARRIVES));
      // If the pool is down, requests report that, and the next heartbeat tries again.
      this.db.$queryRawUnsafe(`SELECT pg_notify('${PROBE_CHANNEL}', $1)::text`, token).then(
        () => probes++,
        () => undefined,
      );
    };
    client.on("error", lose);
    client.on("notification", ({ channel, payload = "" }) => {
      if (channel !== PROBE_CHANNEL) this.events.onNotification(channel, payload);
      else if (payload === token && !isAsking && this.#client === client) this.connected = true;
    });
    try {
      await client.connect();
      // The connection alone must not keep a script alive.
      (client as pg.Client & { unref(): void }).unref();
      await listen();
      if (this.#client !== client) return;
      this.#failures = 0;
      this.events.onConnect();
    } catch (error) {
      lose(error as Error);
    }
  }
}
