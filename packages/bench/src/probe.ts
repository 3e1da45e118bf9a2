// Imported by a measured process. It appends the longest pause and the peak memory to a file.
import { appendFileSync } from "node:fs";

const TICK_MS = 5;
const REPORT_MS = 250;

let last = performance.now();
let reported = last;
let pause = 0;

function tick(): void {
  const now = performance.now();
  pause = Math.max(pause, now - last);
  last = now;
  if (now - reported >= REPORT_MS) report();
}

function report(): void {
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  appendFileSync(
    String(process.env.PROBE_FILE),
    `${JSON.stringify({ at: Date.now(), pause, megabytes })}\n`,
  );
  [reported, pause] = [last, 0];
}

setInterval(tick, TICK_MS).unref();
process.once("exit", () => (tick(), report()));
