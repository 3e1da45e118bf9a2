import pg from "pg";
import type { Queryable } from "./database.ts";

/** The triggers announce each revision here. */
const REVISION_CHANNEL = "grantline";
/** Its payload is the id of a user whose attributes have changed. */
export const USER_CHANNEL = "grantline_user";

/** Inside a transaction, the word goes out when it commits. */
export async function announceUsers(db: Queryable, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  await db.$queryRawUnsafe(
    `SELECT pg_notify('${USER_CHANNEL}', id)::text FROM unnest($1::text[]) id`,
    ids,
  );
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

/** One LISTEN connection that mends itself. It only saves time: no decision depends on it. */
export class Listener {
  connected = false;
  #client: pg.Client | undefined;
  #timer: NodeJS.Timeout | undefined;
  #failures = 0;

  constructor(
    private readonly url: string,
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
    // Repeating LISTEN is harmless, and finds a connection that has died without a word.
    const listen = async (): Promise<void> => {
      await client.query(`LISTEN ${REVISION_CHANNEL}; LISTEN ${USER_CHANNEL}`);
      if (this.#client === client)
        this.#timer = setTimeout(() => void listen().catch(lose), HEARTBEAT_MS).unref();
    };
    client.on("error", lose);
    client.on("notification", ({ channel, payload = "" }) =>
      this.events.onNotification(channel, payload),
    );
    try {
      await client.connect();
      // The connection alone must not keep a script alive.
      (client as pg.Client & { unref(): void }).unref();
      await listen();
      if (this.#client !== client) return;
      this.connected = true;
      this.#failures = 0;
      this.events.onConnect();
    } catch (error) {
      lose(error as Error);
    }
  }
}
