"use client";

import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import type { Question, Snapshot } from "../../core/snapshot/format.ts";
import type { AuthzClient } from "../live/client.ts";
import { followSnapshot } from "../live/follow-snapshot.ts";
import { askingAgain } from "./asked-again.ts";
import { AccessProvider } from "./provider.tsx";
import { useFirstSnapshot } from "./use-first-snapshot.ts";
import { useStable } from "./use-stable.ts";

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
  /** The user's permissions changed or expired, or related rows that they rest on did. Drop cached data, and render the page again. */
  onChange?: () => void;
  /** The session ended, or is another user's. Everything is denied from here on, so reload. */
  onSessionEnd?: () => void;
  children: ReactNode;
}

type Props = Omit<LiveAccessProviderProps, "snapshot" | "now"> & {
  snapshot?: Snapshot | null | undefined;
  now?: number | undefined;
};

/**
 * An `AccessProvider` that follows the server, so a revocation shows in the open page. Given no
 * `snapshot`, as on a static page, it denies all until it has fetched one.
 */
export function LiveAccessProvider(props: Props): ReactNode {
  const snapshot = useFirstSnapshot(props.snapshot, props.client);
  const { tenant = snapshot?.tenant } = props;
  const caller = snapshot && JSON.stringify([snapshot.user, snapshot.caller, tenant]);
  // Another caller's page starts afresh. The first to be known keeps what was rendered meanwhile.
  const [first, setFirst] = useState(caller);
  if (first === undefined && caller !== undefined) setFirst(caller);
  const key = caller === first ? "first" : String(caller);
  return <Follower key={key} {...props} snapshot={snapshot ?? null} tenant={tenant} />;
}

function Follower({
  snapshot,
  now: renderedAt,
  client,
  tenant = null,
  onChange,
  onSessionEnd,
  children,
}: Props & { snapshot: Snapshot | null }): ReactNode {
  const [mountedAt] = useState(() => renderedAt ?? Date.now());
  const [lead] = useState(() => mountedAt - Date.now());
  // Undefined before the first snapshot, and null once the session has ended.
  const [followed, setFollowed] = useState<Snapshot | null>();
  if (followed === undefined && snapshot) setFollowed(snapshot);
  const [askServer] = useState(() => (questions: Question[]) => client.ask.mutate(questions));
  const [staleBefore, setStaleBefore] = useState(0);
  const offer = useRef<(snapshot: Snapshot) => void>(undefined);

  const changed = useStable((next: Snapshot) => {
    // A copy, so that an expiry also drops the answers that the server gave.
    setFollowed({ ...next });
    onChange?.();
  });
  const staled = useStable((before: number) => {
    setStaleBefore((earlier) => Math.max(earlier + 1, before));
    onChange?.();
  });
  const ended = useStable(() => {
    setFollowed(null);
    onSessionEnd?.();
  });
  const start = useStable((signal: AbortSignal) => {
    if (!snapshot) return;
    const clock = (): number => Date.now() + lead;
    offer.current = followSnapshot({
      client,
      tenant,
      clock,
      signal,
      initial: snapshot,
      onChange: changed,
      onStale: staled,
      onEnd: ended,
    });
  });

  const isKnown = snapshot !== null;
  useEffect(() => {
    const following = new AbortController();
    start(following.signal);
    return () => following.abort();
  }, [start, isKnown]);
  useEffect(() => {
    if (snapshot) offer.current?.(snapshot);
  }, [snapshot]);

  const latest =
    followed && snapshot && snapshot.revision > followed.revision ? snapshot : (followed ?? null);
  // What was answered under one snapshot must not show under the next.
  const answers = useMemo(() => latest && askingAgain(askServer), [latest, askServer]);
  const types = useMemo(() => answers?.typesAt(staleBefore), [answers, staleBefore]);
  return (
    <AccessProvider types={types} snapshot={latest} now={mountedAt} ask={answers?.ask}>
      {children}
    </AccessProvider>
  );
}
