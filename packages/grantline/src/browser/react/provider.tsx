"use client";

import { createContext, useMemo, useState, type ReactNode } from "react";
import type { Snapshot } from "../../core/snapshot/format.ts";
import { createStore, type Ask, type Store } from "./store.ts";

export const StoreContext = createContext<Store | null>(null);

/** What `AccessProvider` takes. */
export interface AccessProviderProps {
  /** From `access.snapshot()`. With null, as when signed out, everything is denied. */
  snapshot: Snapshot | null;
  /** The server's `Date.now()` at render. Expiry then follows its clock, not the browser's. */
  now: number;
  /** Calls `authz.ask`. Keep it stable between renders. Without it, such checks are denied. */
  ask?: Ask;
  children: ReactNode;
}

const cannotAsk: Ask = () => Promise.resolve([]);

/** Gives the hooks their snapshot. A new snapshot drops all that was known under the last. */
export function AccessProvider({
  snapshot,
  now,
  ask = cannotAsk,
  children,
}: AccessProviderProps): ReactNode {
  const [{ renderedAt, clock }] = useState(() => {
    const lead = now - Date.now();
    return { renderedAt: now, clock: () => Date.now() + lead };
  });
  const store = useMemo(
    () => createStore(snapshot, renderedAt, clock, ask),
    [snapshot, renderedAt, clock, ask],
  );
  return <StoreContext value={store}>{children}</StoreContext>;
}
