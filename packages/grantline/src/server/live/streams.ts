import { bearsOn, relatedReadsOf, type RelatedReads } from "../../core/analysis/related-reads.ts";
import { ANY, tenantKey } from "../../core/catalog/keys.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import type { Snapshot, SnapshotEvent } from "../../core/snapshot/format.ts";
import { isSameSnapshot } from "../../core/snapshot/same-snapshot.ts";
import { decisionsOf } from "../access/internals.ts";
import { admittedAccess } from "../access/authorize.ts";
import { askingIn, whoIs, type AnyIdentity } from "../access/callers/identity.ts";
import { keyOfCaller } from "../access/permissions-cache.ts";
import { requestScope } from "../access/request-scope.ts";
import { runtimeOf, type Grantline } from "../create-grantline.ts";
import { tableLinksOf } from "../table-roles/table-roles.ts";
import { askAgain, type RenewableAccess } from "./renewable-access.ts";

/** After this the client connects again, which checks its session again. */
const STREAM_LIFETIME_MS = 300_000;
const MIN_HEARTBEAT_GAP_MS = 2_000;
/** The router has admitted the caller, and the session stays that caller's. */
const ANY_CALLER = { admits: ["visitors", "services"] } as const;

/** A caller's snapshot in each of some tenants: at once, and again whenever it changes. */
export async function* snapshotEvents(
  grantline: Grantline,
  first: AnyIdentity,
  tenants: readonly (string | null)[],
  signal: AbortSignal | undefined,
  /** Throws if the session has ended, or is another caller's. */
  confirmSession: () => Promise<AnyIdentity>,
): AsyncGenerator<SnapshotEvent, void> {
  const watch = runtimeOf(grantline).watchers.watch(whoIs(first)!.id, tenants, signal);
  const sent = new Map<string | null, { snapshot: Snapshot; at: number; who: string }>();
  const end = Date.now() + STREAM_LIFETIME_MS;
  const reading = new Map<string | null, { key: string; reads: RelatedReads }>();
  const stale = new Set<string | null>();
  watch.onRows = ({ tenant: where, change }) => {
    for (const [tenant, { key, reads }] of reading)
      if ((where === ANY || where === key) && bearsOn(reads, change)) stale.add(tenant);
    return stale.size > 0;
  };
  try {
    do {
      const identity = await confirmSession();
      const staleNow = tenants.filter((tenant) => stale.delete(tenant));
      const hasNews = watch.hasNews();
      const request = requestScope();
      const all = await Promise.all(
        tenants.map((tenant) => {
          const there = askingIn(identity, {
            tenant,
            personal: tenant === null && identity.personal,
          });
          return admittedAccess(grantline, { ...there, request }, "recheck", ANY_CALLER);
        }),
      );
      for (const [index, tenant] of tenants.entries()) {
        const last = sent.get(tenant);
        const { permissions, now } = decisionsOf(all[index]!);
        const who = callerText(permissions);
        // Someone else's change must not make every open page compile again.
        const snapshot = !hasNews && last?.who === who ? last.snapshot : all[index]!.snapshot();
        const key = tenantKey(permissions.principal.tenant);
        if (snapshot !== last?.snapshot)
          reading.set(tenant, { key, reads: relatedReadsOf(permissions) });
        const isStale = staleNow.includes(tenant);
        const isSame = last !== undefined && isSameSnapshot(last.snapshot, snapshot);
        if (isSame && !isStale && Date.now() - last.at < MIN_HEARTBEAT_GAP_MS) continue;
        sent.set(tenant, { snapshot, who, at: Date.now() });
        yield { tenant, ...(!isSame && { snapshot }), ...(isStale && { staleBefore: now }) };
      }
    } while ((await watch.next()) && Date.now() < end);
  } finally {
    watch.stop();
  }
}

/** All that a snapshot rests on, apart from the stored policy. */
function callerText(permissions: Permissions): string {
  const roles = tableLinksOf(permissions).map((link) => `${link.role} ${link.tenant}`);
  return keyOfCaller(permissions.principal) + roles.sort().join();
}

export interface GuardedStream {
  identity: AnyIdentity;
  /** The one that the source was given. */
  access: RenewableAccess;
  signal: AbortSignal | undefined;
  type: "query" | "mutation" | "subscription";
  /** Whether its client comes back by itself, with a new request, when it is told to. */
  reconnects: boolean;
}

/** Passes items on while the guard holds. It runs again before each item, and on each change. */
export async function* whileAllowed(
  grantline: Grantline,
  source: AsyncIterable<unknown>,
  { identity, access, signal, type, reconnects }: GuardedStream,
): AsyncGenerator<unknown, unknown> {
  const iterator = source[Symbol.asyncIterator]();
  const watch = runtimeOf(grantline).watchers.watch(whoIs(identity)!.id, [identity.tenant], signal);
  const end = reconnects ? Date.now() + STREAM_LIFETIME_MS : Infinity;
  let arrived: Promise<IteratorResult<unknown, unknown>> | undefined;
  let arrival: Promise<void> | undefined;
  const pull = async (): Promise<void> => {
    // The reader may have paused for long, and the next step writes before it yields.
    if (type === "mutation") await access.renew();
    const next = iterator.next();
    const settle = (): void => {
      arrived = next;
      watch.wake();
    };
    arrived = undefined;
    arrival = next.then(settle, settle);
  };

  try {
    await pull();
    watch.wake();
    for (;;) {
      if (!(await watch.next())) {
        if (type === "subscription" && signal?.aborted) return undefined;
        if (reconnects) throw askAgain("The server is stopping.");
        // Nothing would start this one again, so it goes on, and each item is still checked.
        await arrival;
      }
      // Only an item that was made before the check began is covered by it.
      const result = await arrived;
      if (result?.done && result.value === undefined) return undefined;
      await access.renew();
      if (Date.now() >= end) throw askAgain("The session must be checked again.");
      if (!result) continue;
      if (result.done) return result.value;
      yield result.value;
      await pull();
    }
  } finally {
    watch.stop();
    // It may be waiting for an event that never comes.
    iterator.return?.().catch(() => undefined);
  }
}
