import { GrantlineError } from "../errors.ts";
import type { Snapshot, SnapshotEvent } from "../snapshot/format.ts";
import { momentsPassed } from "../snapshot/moments.ts";
import { isSameSnapshot } from "../snapshot/same-snapshot.ts";
import { judgeOf } from "./access.ts";
import { signedInAccess } from "./authorize.ts";
import { runtimeOf, type Grantline } from "./create-grantline.ts";
import { requestScope } from "./request-scope.ts";
import type { Access, Identity } from "./types.ts";

/** After this the client connects again, which checks its session again. */
const STREAM_LIFETIME_MS = 300_000;
const MIN_HEARTBEAT_GAP_MS = 2_000;

/** A user's snapshot in each of some tenants: at once, and again whenever it changes. */
export async function* snapshotEvents(
  grantline: Grantline,
  userId: string,
  tenants: readonly (string | null)[],
  signal: AbortSignal | undefined,
): AsyncGenerator<SnapshotEvent> {
  const watch = runtimeOf(grantline).watchers.watch(userId, tenants, signal);
  const sent = new Map<string | null, { snapshot: Snapshot; at: number; who: string }>();
  const end = Date.now() + STREAM_LIFETIME_MS;
  try {
    do {
      const hasNews = watch.hasNews();
      const request = requestScope();
      const all = await Promise.all(
        tenants.map((tenant) => signedInAccess(grantline, { userId, tenant, request }, "recheck")),
      );
      for (const [index, tenant] of tenants.entries()) {
        const last = sent.get(tenant);
        const { principal } = judgeOf(all[index]!).permissions;
        const who = JSON.stringify([principal.tenant, ...principal.attributes.values()]);
        // Someone else's change must not make every open page compile again.
        const snapshot = !hasNews && last?.who === who ? last.snapshot : all[index]!.snapshot();
        const isSame = last !== undefined && isSameSnapshot(last.snapshot, snapshot);
        if (isSame && Date.now() - last.at < MIN_HEARTBEAT_GAP_MS) continue;
        sent.set(tenant, { snapshot, who, at: Date.now() });
        yield isSame ? { tenant } : { tenant, snapshot };
      }
    } while ((await watch.next()) && Date.now() < end);
  } finally {
    watch.stop();
  }
}

export interface GuardedStream<Item> {
  source: AsyncIterable<Item>;
  identity: Identity;
  /** The one that the source was given. It is kept up to date in place. */
  access: Access;
  /** Runs the guard again, on the latest policy. */
  recheck: () => Promise<Access>;
  signal: AbortSignal | undefined;
}

/** Passes items on while the guard holds. It runs again before each item, and on each change. */
export async function* whileAllowed<Item>(
  grantline: Grantline,
  { source, identity, access, recheck, signal }: GuardedStream<Item>,
): AsyncGenerator<Item> {
  const watch = runtimeOf(grantline).watchers.watch(identity.userId, [identity.tenant], signal);
  const iterator = source[Symbol.asyncIterator]();
  const sight = sightOf(access);
  let arrived: Promise<IteratorResult<Item>> | undefined;
  const pull = (): void => {
    const next = iterator.next();
    const settle = (): void => {
      arrived = next;
      watch.wake();
    };
    arrived = undefined;
    next.then(settle, settle);
  };

  try {
    pull();
    watch.wake();
    while (await watch.next()) {
      // Only an item that was made before the check began is covered by it.
      const result = await arrived;
      if (result?.done) return;
      const latest = await recheck();
      // The source may have kept a filter, or masked this item, under the earlier rules.
      if (sightOf(latest) !== sight) throw connectAgain("What you may see has changed.");
      Object.assign(access, latest);
      if (!result) continue;
      yield result.value;
      pull();
    }
    if (!signal?.aborted) throw connectAgain("The server is stopping.");
  } finally {
    watch.stop();
    // It may be waiting for an event that never comes.
    iterator.return?.().catch(() => undefined);
  }
}

/** tRPC's SSE client connects again by itself on this code. */
function connectAgain(why: string): GrantlineError {
  return new GrantlineError("SERVICE_UNAVAILABLE", `${why} Subscribe again.`);
}

/** Equal for two accesses that see the same records and fields. */
function sightOf(access: Access): string {
  const snapshot = access.snapshot();
  const keys = [...judgeOf(access).permissions.schema.resources.values()].map(
    ({ name, read }) => `${name}.${read}`,
  );
  const actions = Object.fromEntries(
    Object.entries(snapshot.actions).filter(([key]) => keys.includes(key)),
  );
  return JSON.stringify([
    snapshot.tenant,
    actions,
    momentsPassed({ ...snapshot, actions }, access.now),
  ]);
}
