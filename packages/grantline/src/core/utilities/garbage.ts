import { getHeapStatistics } from "node:v8";

const MIN_GROWTH = 30e6;
/** So that an app with a large heap of its own is seldom collected for our sake. */
const MIN_SHARE = 0.15;
/** V8 begins a collection, in the background, when this much has been allocated outside its heap. */
const PRESSURE = 65 * 2 ** 20;
const SHORT_LOOP_MS = 800;

let lowest = Infinity;

/**
 * Call it between the slices of long work. On a large machine, V8 lets garbage grow to three times
 * the live heap. The buffer that prompts it sooner is never written, so it takes no real memory.
 */
export function collectIfGrown(): void {
  const used = getHeapStatistics().used_heap_size;
  lowest = Math.min(lowest, used);
  if (used - lowest < Math.max(MIN_GROWTH, MIN_SHARE * lowest)) return;
  lowest = used;
  Buffer.allocUnsafeSlow(PRESSURE);
}

/** The same for one loop. It spares a short one, which leaves little garbage and would only be slowed. */
export function loopCollector(): () => void {
  const from = Date.now() + SHORT_LOOP_MS;
  return () => {
    if (Date.now() >= from) collectIfGrown();
  };
}
