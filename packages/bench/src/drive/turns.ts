import { GCProfiler, getHeapStatistics } from "node:v8";
import { figureOf, inTurns, timed, type Figure, type Result } from "../measure.ts";

const WARM_UP_MS = 3_000;
const MEASURE_MS = 6_000;
const MIN_ROUNDS = 7;

/** Milliseconds for one call of each, taken in turns for some seconds. */
export async function timesOf<Name extends string>(
  calls: Record<Name, () => PromiseLike<unknown>>,
): Promise<Record<Name, Figure>> {
  const entries = Object.entries<() => unknown>(calls);
  const timers = Object.fromEntries(entries.map(([name, call]) => [name, () => timed(call)]));
  let warmUps = 0;
  const start = performance.now();
  for (; performance.now() - start < WARM_UP_MS; warmUps++) await inTurns(timers, 1);
  const rounds = Math.round((warmUps * MEASURE_MS) / (performance.now() - start));
  const samples = await inTurns(timers, Math.max(rounds, MIN_ROUNDS));
  const figures = entries.map(([name]) => [name, figureOf(samples[name]!)]);
  return Object.fromEntries(figures) as Record<Name, Figure>;
}

export const shortly = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 3 });

/** The case with the lowest ratio, and a note of them all. */
export function worstOf(cases: Record<string, Record<"ours" | "peer", Figure>>): Result {
  const all = Object.entries(cases).map(([name, { ours, peer }]) => {
    const ratio = peer.value / ours.value;
    const note = `${name}: ours ${shortly(ours.value)} ms, peer ${shortly(peer.value)} ms, ${shortly(ratio)}`;
    return { ours, peer, ratio, note };
  });
  const worst = all.reduce((a, b) => (b.ratio < a.ratio ? b : a));
  return { ...worst, unit: "ms", note: all.map(({ note }) => note).join("; ") };
}

/** How far one call raises this process's heap at its peak, in megabytes. */
export async function peakMegabytes(call: () => PromiseLike<unknown>): Promise<number> {
  const rises: number[] = [];
  for (let round = 0; round < 5; round++) {
    globalThis.gc!();
    const [profiler, before] = [new GCProfiler(), getHeapStatistics().used_heap_size];
    profiler.start();
    await call();
    const atEnd = getHeapStatistics().used_heap_size;
    const peaks = profiler.stop().statistics.map((it) => it.beforeGC.heapStatistics.usedHeapSize);
    rises.push((Math.max(atEnd, ...peaks) - before) / 1e6);
  }
  return figureOf(rises).value;
}
