import {
  MAX_WATCHED_TENANTS,
  type Snapshot,
  type SnapshotEvent,
} from "../../core/snapshot/format.ts";
import { SILENCE_MS, TICK_MS, type AuthzClient } from "./client.ts";

/** What the tabs of one browser tell each other. */
type Message = { user: string } & (
  | { type: "hello"; tenant: string | null }
  | { type: "roll-call" }
  | { type: "down" }
  | ({ type: "event" } & SnapshotEvent)
);

export interface Tab {
  client: AuthzClient;
  user: string;
  /** Tabs that came with different tokens must not hear each other. */
  caller: string | undefined;
  tenant: string | null;
  signal: AbortSignal;
  onEvent: (event: SnapshotEvent) => void;
  /** The stream has failed, or another user has signed in. */
  onDoubt: () => void;
}

const RETRY_MS = 2_000;
const MAX_RETRY_MS = 60_000;

/**
 * A browser has six connections to a host, so all tabs share one stream. The tab that holds a lock
 * opens it, for the tenants of all, and passes each event on. Without locks nothing is heard.
 */
export function joinStream(tab: Tab): void {
  const { user, caller = "", tenant, signal } = tab;
  if (!("locks" in navigator) || typeof BroadcastChannel === "undefined") return tab.onDoubt();
  const channel = new BroadcastChannel(`grantline${caller}`);
  let serve: ((tenant: string | null) => void) | undefined;

  function receive(message: Message): void {
    if (message.user !== user || message.type === "down") tab.onDoubt();
    else if (message.type === "roll-call") post({ user, type: "hello", tenant });
    else if (message.type === "hello") serve?.(message.tenant);
    else if (message.tenant === tenant) tab.onEvent(message);
  }

  function post(message: Message): void {
    if (signal.aborted) return;
    channel.postMessage(message);
    receive(message);
  }

  channel.onmessage = ({ data }: MessageEvent<Message>) => receive(data);
  signal.addEventListener("abort", () => channel.close());
  post({ user, type: "hello", tenant });
  navigator.locks
    .request(`grantline${caller} ${user}`, { signal }, async () => {
      if (signal.aborted) return;
      serve = lead(tab, post);
      post({ user, type: "roll-call" });
      await new Promise((resolve) => signal.addEventListener("abort", resolve));
    })
    .catch(() => undefined);
}

/** Keeps the stream open. It gives the function that adds a tab's tenant to it. */
function lead(
  { client, user, signal }: Tab,
  post: (message: Message) => void,
): (tenant: string | null) => void {
  const latest = new Map<string | null, Snapshot | undefined>();
  let stream: { unsubscribe: () => void } | undefined;
  let openAt = Infinity;
  let failures = 0;

  function close(): void {
    const last = stream;
    stream = undefined;
    last?.unsubscribe();
  }

  function fail(): void {
    if (!stream) return;
    close();
    openAt =
      Date.now() + Math.min(MAX_RETRY_MS, RETRY_MS * 2 ** failures++) * (0.5 + Math.random() / 2);
    post({ user, type: "down" });
  }

  function open(): void {
    close();
    openAt = Date.now() + SILENCE_MS;
    try {
      stream = client.watch.subscribe(
        { tenants: [...latest.keys()] },
        {
          onData(event) {
            failures = 0;
            openAt = Math.max(openAt, Date.now() + SILENCE_MS);
            if (event.snapshot && latest.has(event.tenant))
              latest.set(event.tenant, event.snapshot);
            post({ user, type: "event", ...event });
          },
          onError: fail,
          onComplete: fail,
          onConnectionStateChange: ({ error }) => error && fail(),
        },
      );
    } catch {
      // As when the client has no link for subscriptions.
      post({ user, type: "down" });
    }
  }

  const ticker = setInterval(() => Date.now() >= openAt && open(), TICK_MS);
  let gathering: ReturnType<typeof setTimeout> | undefined;
  signal.addEventListener("abort", () => {
    clearInterval(ticker);
    clearTimeout(gathering);
    close();
  });

  return (tenant) => {
    const [isServed, snapshot] = [latest.has(tenant), latest.get(tenant)];
    latest.delete(tenant);
    latest.set(tenant, snapshot);
    // A tab that opened just now may have missed the last change.
    if (snapshot && stream) post({ user, type: "event", tenant, snapshot });
    if (isServed) return;
    if (latest.size > MAX_WATCHED_TENANTS) latest.delete([...latest.keys()][0]!);
    clearTimeout(gathering);
    gathering = setTimeout(open, 50);
  };
}
