import { setImmediate } from "node:timers/promises";

const SLICE_MS = 20;

/** A loop that lets the server answer other requests while it runs. */
export async function forEachYielding<Item>(
  items: Iterable<Item>,
  work: (item: Item) => void,
): Promise<void> {
  const pause = periodicYield();
  for (const item of items) {
    work(item);
    const waiting = pause();
    if (waiting) await waiting;
  }
}

/** Gives a promise to wait for, once a slice of time has gone by. */
export function periodicYield(): () => Promise<void> | undefined {
  let due = Date.now() + SLICE_MS;
  return () => {
    if (Date.now() < due) return undefined;
    return setImmediate().then(() => void (due = Date.now() + SLICE_MS));
  };
}
