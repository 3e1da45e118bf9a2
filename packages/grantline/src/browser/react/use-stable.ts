import { useCallback, useInsertionEffect, useRef } from "react";

/** A function that never changes, and calls the latest render's. React's `useEffectEvent` needs 19.2. */
export function useStable<Args extends unknown[]>(
  handler: (...args: Args) => void,
): (...args: Args) => void {
  const latest = useRef(handler);
  useInsertionEffect(() => {
    latest.current = handler;
  });
  return useCallback((...args) => latest.current(...args), []);
}
