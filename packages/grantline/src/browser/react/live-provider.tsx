"use client";

import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { allTypes } from "../../core/snapshot/all-types.ts";
import type { Question, Snapshot } from "../../core/snapshot/format.ts";
import type { AuthzClient } from "../live/client.ts";
import { followSnapshot } from "../live/follow-snapshot.ts";
import { AccessProvider } from "./provider.tsx";

/** What `LiveAccessProvider` takes. */
export interface LiveAccessProviderProps {
  /** From `access.snapshot()`, in the server render. With null, as when signed out, all is denied. */
  snapshot: Snapshot | null;
  /** From `access.now`. */
  now: number;
  /** `trpcClient.authz`, with a link for subscriptions. */
  client: AuthzClient;
  /** The tenant that the client's requests name. Default: the snapshot's. */
  tenant?: string | null;
  /** The user's permissions changed or expired. Drop cached data, and render the page again. */
  onChange?: () => void;
  /** The session ended, or is another user's. Everything is denied from here on, so reload. */
  onSessionEnd?: () => void;
  children: ReactNode;
}

/** An `AccessProvider` that follows the server, so a revocation shows in the open page. */
export function LiveAccessProvider(props: LiveAccessProviderProps): ReactNode {
  const { snapshot, tenant = snapshot?.tenant } = props;
  if (!snapshot) return <AccessProvider {...props} />;
  const key = JSON.stringify([snapshot.user, tenant]);
  return <Follower key={key} {...props} snapshot={snapshot} tenant={tenant} />;
}

function Follower({
  snapshot,
  now,
  client,
  tenant = null,
  onChange,
  onSessionEnd,
  children,
}: LiveAccessProviderProps & { snapshot: Snapshot }): ReactNode {
  const [followed, setFollowed] = useState<Snapshot | null>(snapshot);
  const [ask] = useState(() => (questions: Question[]) => client.ask.mutate(questions));
  const offer = useRef<(snapshot: Snapshot) => void>(undefined);

  const changed = useEffectEvent((next: Snapshot) => {
    // A copy, so that an expiry also drops the answers that the server gave.
    setFollowed({ ...next });
    onChange?.();
  });
  const ended = useEffectEvent(() => {
    setFollowed(null);
    onSessionEnd?.();
  });
  const start = useEffectEvent((signal: AbortSignal) => {
    const lead = now - Date.now();
    const clock = (): number => Date.now() + lead;
    offer.current = followSnapshot({
      client,
      tenant,
      clock,
      signal,
      initial: snapshot,
      onChange: (next) => changed(next),
      onEnd: () => ended(),
    });
  });

  useEffect(() => {
    const following = new AbortController();
    start(following.signal);
    return () => following.abort();
  }, []);
  useEffect(() => offer.current?.(snapshot), [snapshot]);

  const latest = followed && snapshot.revision > followed.revision ? snapshot : followed;
  return (
    <AccessProvider types={allTypes} snapshot={latest} now={now} ask={ask}>
      {children}
    </AccessProvider>
  );
}
