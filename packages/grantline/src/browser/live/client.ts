import type { Decision, Question, Snapshot, SnapshotEvent } from "../../core/snapshot/format.ts";

/** In an app without `strictNullChecks`, tRPC takes each field of an answer for optional. */
type Received<T> = undefined extends boolean ? Partial<T> : T;

export interface WatchHandlers {
  onData: (event: Received<SnapshotEvent>) => void;
  onError: (error: unknown) => void;
  onComplete: () => void;
  onConnectionStateChange: (state: { error: unknown }) => void;
}

/** The part of a tRPC client where the app mounted `createAuthzRouter`. */
export interface AuthzClient {
  snapshot: { query: (input: undefined, options: { signal: AbortSignal }) => Promise<Snapshot> };
  ask: { mutate: (questions: Question[]) => Promise<Received<Decision>[]> };
  watch: {
    subscribe: (
      input: { tenants: (string | null)[] },
      handlers: WatchHandlers,
    ) => { unsubscribe: () => void };
  };
}

/** A stream that says nothing for this long is taken for dead. The server speaks more often. */
export const SILENCE_MS = 15_000;

/** Timers stop during sleep and the clock does not, so every wait is a deadline that a tick checks. */
export const TICK_MS = 500;
