import { setTimeout as sleep } from "node:timers/promises";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { AfterCommit } from "../../data/writes/policy-effects.ts";
import type { Runtime } from "../runtime.ts";

const COMMIT_POLL_MS = 200;

/** Gives what to call once a write is done, so that this server's streams wake when it has committed. */
export async function wakingOnCommit(
  runtime: Runtime,
  tx: Queryable,
  wake: () => void,
): Promise<AfterCommit> {
  const { listening, streams } = runtime.watchers.status;
  if (listening || streams === 0) return wake;

  const [own] = (await tx.$queryRawUnsafe("SELECT pg_current_xact_id()::text AS id")) as {
    id: string;
  }[];
  return (isJoined) => {
    // If the look fails, the streams' own recheck finds the change.
    if (isJoined) void whenEnded(runtime, own!.id).then(wake, () => undefined);
    else wake();
  };
}

/** Nothing tells Grantline when the app commits its own transaction, so it asks the database. */
async function whenEnded({ store, client, watchers }: Runtime, id: string): Promise<void> {
  const isRunning = async (db: Queryable): Promise<boolean> => {
    const [found] = (await db.$queryRawUnsafe(
      "SELECT pg_xact_status($1::text::xid8) AS status",
      id,
    )) as { status: string | null }[];
    return found!.status === "in progress";
  };
  do await sleep(COMMIT_POLL_MS, undefined, { ref: false });
  while (watchers.status.streams > 0 && (await client.read(store.db, isRunning)));
}
