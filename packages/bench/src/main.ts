import { BENCHMARKS } from "./keys.ts";
import type { Figure, Result } from "./measure.ts";

export { BENCHMARKS, type Result };

export const RUNNER = new URL("one.ts", import.meta.url);

export function ratioOf({ ours, peer, ratio }: Result): number | null {
  return ratio ?? (peer ? peer.value / ours.value : null);
}

export function lineOf(key: string, result: Result): string {
  const { ours, peer, unit, note } = result;
  const [ratio, target] = [ratioOf(result), BENCHMARKS[key]!.target];
  const number = (value: number): string =>
    value.toLocaleString("en", { maximumSignificantDigits: 3 });
  const spread = ({ value, low, high }: Figure): string =>
    `${number(value)} ${unit}${low === high ? "" : ` (${number(low)} to ${number(high)})`}`;
  const verdict =
    target === undefined ? "" : `, ${ratio! >= target ? "meets" : "MISSES"} ${number(target)}`;
  const parts = [
    `ours ${spread(ours)}`,
    peer && `peer ${spread(peer)}`,
    ratio !== null && `ratio ${number(ratio)}${verdict}`,
    note,
  ];
  return `${key.padEnd(16)} ${parts.filter(Boolean).join("; ")}`;
}
