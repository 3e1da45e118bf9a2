"use client";

import { createContext, useMemo, useState, type ReactNode } from "react";
import type { MoreTypes } from "../../core/snapshot/evaluator.ts";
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
  /** Pass `allTypes` for keys not named `id`, and to decide on Decimal, BigInt, lists and Json without asking. */
  types?: MoreTypes;
  children: ReactNode;
}

/** Gives the hooks their snapshot. A new snapshot drops all that was known under the last. */
export function AccessProvider({
  snapshot,
  now,
  ask,
  types,
  children,
}: AccessProviderProps): ReactNode {
  const [[renderedAt, clock]] = useState(() => {
    const lead = now - Date.now();
    return [now, () => Date.now() + lead] as const;
  });
  const store = useMemo(
    () => createStore(snapshot, renderedAt, clock, ask, types),
    [snapshot, renderedAt, clock, ask, types],
  );
  return <StoreContext.Provider value={store}>{children}</StoreContext.Provider>;
}
