import { deepStrictEqual, ok } from "node:assert";

/** A median and its quartiles, or another percentile and its near neighbours. */
export interface Figure {
  value: number;
  low: number;
  high: number;
}

export interface Result {
  ours: Figure;
  peer?: Figure;
  unit: string;
  /** Which way the target's ratio runs. Default: peer / ours. */
  ratio?: number;
  note?: string;
}

function quantile(samples: readonly number[], share: number, round = Math.round): number {
  return samples.toSorted((a, b) => a - b)[round(share * (samples.length - 1))]!;
}

export function figureOf(samples: readonly number[], share = 0.5): Figure {
  const reach = (1 - share) / 2;
  return {
    value: quantile(samples, share),
    low: quantile(samples, share - reach, Math.floor),
    high: quantile(samples, share + reach, Math.ceil),
  };
}

export function single(value: number): Figure {
  return figureOf([value]);
}

/** Makes the checks from one case up to another, and counts the allows. Each has its own loop, so that no call site is shared. */
export type Loop = (from: number, to: number) => number;

const ROUNDS = 15;
const ROUND_MS = 60;

/** Throws unless all give the same answers to the first cases, with allows and denies among them. */
function assertAgreement(loops: Record<string, Loop>, cases: number): void {
  const [first, ...others] = Object.values(loops).map((loop) =>
    Array.from({ length: cases }, (_, at) => loop(at, at + 1)),
  );
  ok(first!.includes(0) && first!.includes(1), "The cases must mix allows and denies.");
  for (const answers of others) deepStrictEqual(answers, first, "The contestants disagree.");
}

/** Nanoseconds for one check of each contestant, taken in turns. */
export function race<Name extends string>(
  loops: Record<Name, Loop>,
  agreeOn: number,
): Record<Name, Figure> {
  assertAgreement(loops, agreeOn);
  const runners = Object.entries<Loop>(loops).map(([name, loop]) => {
    let next = 0;
    const time = (count: number): number => {
      const start = performance.now();
      loop(next, (next += count));
      next %= 2 ** 28;
      return performance.now() - start;
    };
    let count = 4;
    while (time(count) < ROUND_MS || time(count) < ROUND_MS) count *= 2;
    return { name, samples: [] as number[], sample: () => (time(count) * 1e6) / count };
  });
  for (let round = 0; round < ROUNDS; round++)
    for (const it of runners) it.samples.push(it.sample());
  return Object.fromEntries(
    runners.map(({ name, samples }) => [name, figureOf(samples)]),
  ) as Record<Name, Figure>;
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes samples in turns, after some that do not count. Who goes first alternates. */
export async function inTurns<Name extends string>(
  contestants: Record<Name, (round: number) => Promise<number>>,
  rounds: number,
  warmUps = 0,
): Promise<Record<Name, number[]>> {
  const all = Object.entries<(round: number) => Promise<number>>(contestants).map(
    ([name, run]) => ({ name, run, samples: [] as number[] }),
  );
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const { run, samples } of round % 2 ? all.toReversed() : all)
      samples.push(await run(round));
  }
  return Object.fromEntries(
    all.map(({ name, samples }) => [name, samples.slice(warmUps)]),
  ) as Record<Name, number[]>;
}

export function heapMegabytes(): number {
  globalThis.gc!();
  globalThis.gc!();
  return process.memoryUsage().heapUsed / 1e6;
}

/** The same numbers in every run. */
export function randomBelow(seed = 1): (limit: number) => number {
  let state = seed;
  return (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
}
