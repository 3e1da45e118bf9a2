import { setImmediate } from "node:timers/promises";
import { loopCollector } from "./garbage.ts";
import { forEachInSteps, type Steps } from "./steps.ts";

const SLICE_MS = 20;
/** One pass over fewer items than this is over before anyone notices. */
const MANY = 5_000;

/** Runs work, and lets the server answer other requests meanwhile. */
export async function inSlices<Result>(steps: Steps<Result>): Promise<Result> {
  const pause = periodicYield();
  for (let count = 0; ; count++) {
    const step = steps.next();
    const waiting = step.done ? yieldAfter(count) : pause();
    if (waiting) await waiting;
    if (step.done) return step.value;
  }
}

/** A loop that lets the server answer other requests while it runs. */
export function forEachYielding<Item>(
  items: Iterable<Item>,
  work: (item: Item) => unknown,
): Promise<void> {
  return inSlices(forEachInSteps(items, work));
}

/** Goes between passes over this many items, so that they do not add up to one long pause. */
export function yieldAfter(count: number): Promise<void> | undefined {
  return count < MANY ? undefined : setImmediate();
}

/** Gives a promise to wait for, once a slice of time has gone by. */
export function periodicYield(): () => Promise<void> | undefined {
  const collect = loopCollector();
  let due = Date.now() + SLICE_MS;
  return () => {
    if (Date.now() < due) return undefined;
    collect();
    return setImmediate().then(() => void (due = Date.now() + SLICE_MS));
  };
}
