import { setTimeout as sleep } from "node:timers/promises";
import { EVERY_USER, MAX_ANNOUNCED_USERS } from "../../data/roles/triggers.ts";
import type { Queryable } from "../../data/sql/database.ts";
import type { Runtime } from "../runtime.ts";

const COMMIT_POLL_MS = 200;

/**
 * Tells every listening server, when the transaction commits, that these users' roles have changed.
 * Call what it gives once the write is done, to tell this server too.
 */
export async function announceRoleChange(
  runtime: Runtime,
  tx: Queryable,
  users: ReadonlySet<string>,
): Promise<(isJoined: boolean) => void> {
  const { store, watchers } = runtime;
  const ids = users.size > MAX_ANNOUNCED_USERS ? [EVERY_USER] : [...users];
  await store.tables.announceUsers(tx, ids);
  const wake = (): void => ids.forEach((id) => watchers.userChanged(id));
  const { listening, streams } = watchers.status;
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
