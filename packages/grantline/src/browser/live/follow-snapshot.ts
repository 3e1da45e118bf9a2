import type { Snapshot } from "../../core/snapshot/format.ts";
import { momentsPassed } from "../../core/snapshot/moments.ts";
import { isSameSnapshot } from "../../core/snapshot/same-snapshot.ts";
import { SILENCE_MS, TICK_MS, type AuthzClient } from "./client.ts";
import { joinStream } from "./shared-stream.ts";

export interface Following {
  client: AuthzClient;
  initial: Snapshot;
  tenant: string | null;
  /** The server's time. */
  clock: () => number;
  signal: AbortSignal;
  /** The permissions have changed, or some have expired. */
  onChange: (snapshot: Snapshot) => void;
  /** Related rows have changed since the answers from before this time. */
  onStale?: (before: number) => void;
  /** The user is gone or is another, or the policy went back in time. Nothing follows this. */
  onEnd: () => void;
}

const POLL_MS = 5_000;
const POLL_TIMEOUT_MS = 15_000;

/**
 * Follows one user's snapshot in one tenant: by the shared stream, and by polling while that is
 * silent. It gives a function that offers a snapshot from elsewhere, such as a server render.
 */
export function followSnapshot({
  client,
  initial,
  tenant,
  clock,
  signal: outer,
  onChange,
  onStale,
  onEnd,
}: Following): (snapshot: Snapshot) => void {
  const controller = new AbortController();
  const { signal } = controller;
  outer.addEventListener("abort", () => controller.abort());
  let current = initial;
  let passed = momentsPassed(current, clock());
  let pollAt = Date.now() + POLL_MS;
  /** Something may have changed, and no poll that began since has answered. */
  let inDoubt = false;
  let isPolling = false;
  let retryAt = 0;

  function accept(next: Snapshot): void {
    const isSame = isSameSnapshot(current, next);
    current = next;
    if (isSame) return;
    passed = momentsPassed(next, clock());
    onChange(next);
  }

  // A change to the user makes no revision, so between equals only a fresh question tells the later.
  function offer(next: Snapshot): void {
    if (signal.aborted) return;
    if (next.user === current.user && next.revision > current.revision) accept(next);
    else if (!isSameSnapshot(current, next)) doubt();
  }

  function doubt(): void {
    inDoubt = true;
    tick();
  }

  function end(): void {
    controller.abort();
    onEnd();
  }

  async function poll(): Promise<void> {
    const before = current;
    [isPolling, inDoubt] = [true, false];
    pollAt = Math.max(pollAt, Date.now() + POLL_MS);
    try {
      const next = await client.snapshot.query(undefined, {
        signal: AbortSignal.timeout(POLL_TIMEOUT_MS),
      });
      if (signal.aborted) return;
      if (next.user !== before.user || next.revision < before.revision) end();
      else if (current === before) accept(next);
      else offer(next);
    } catch (error) {
      if (!signal.aborted && (error as { data?: { code?: string } }).data?.code === "UNAUTHORIZED")
        end();
      [inDoubt, retryAt] = [true, Date.now() + POLL_MS];
    } finally {
      isPolling = false;
    }
  }

  function tick(): void {
    if (signal.aborted) return;
    const now = Date.now();
    if (!isPolling && now >= retryAt && (inDoubt || now >= pollAt)) void poll();
    const passedNow = momentsPassed(current, clock());
    if (passedNow === passed) return;
    passed = passedNow;
    onChange(current);
  }

  const ticker = setInterval(tick, TICK_MS);
  signal.addEventListener("abort", () => clearInterval(ticker));
  const onReturn = (): void => {
    retryAt = 0;
    if (!document.hidden) doubt();
  };
  addEventListener("online", onReturn, { signal });
  document.addEventListener("visibilitychange", onReturn, { signal });
  joinStream({
    client,
    tenant,
    signal,
    user: initial.user,
    caller: initial.caller,
    onEvent({ snapshot, staleBefore }) {
      [pollAt, retryAt] = [Date.now() + SILENCE_MS, 0];
      if (snapshot) offer(snapshot);
      if (staleBefore !== undefined) onStale?.(staleBefore);
    },
    onDoubt() {
      pollAt = 0;
      doubt();
    },
  });
  // A render that began before the last change is only late. The stream tells of a restore.
  return (rendered) => {
    if (rendered.user !== current.user || rendered.revision >= current.revision) offer(rendered);
  };
}
