import type { Snapshot } from "../../core/snapshot/format.ts";
import type { AuthzClient } from "../live/client.ts";
import { followSnapshot } from "../live/follow-snapshot.ts";
import type { Authorizer } from "./authorizer.ts";

/**
 * Keeps an authorizer's snapshot in step with the server, as `LiveAccessProvider` does for React. It
 * gives the function that stops it. `tenant` is the one that the client's requests name.
 */
export function keepLive(
  authorizer: Authorizer<Snapshot>,
  client: AuthzClient,
  tenant?: string | null,
): () => void {
  const following = new AbortController();
  let isStarted = false;
  const unsubscribe = authorizer.subscribe(() => {
    const { grants: initial, status } = authorizer;
    if (status === "signed-out") following.abort();
    if (isStarted || !initial) return;
    isStarted = true;
    followSnapshot({
      client,
      initial,
      tenant: tenant === undefined ? initial.tenant : tenant,
      clock: Date.now,
      signal: following.signal,
      onChange: (next) => void authorizer.load(next),
      onEnd: authorizer.signOut,
    });
  });
  return () => {
    unsubscribe();
    following.abort();
  };
}
