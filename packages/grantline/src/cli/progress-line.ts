import { NO_REPORT, throttled, type ReportProgress } from "../core/utilities/progress.ts";

const IN_TERMINAL = { quietMs: 1_000, periodMs: 100 };
const IN_LOG = { quietMs: 0, periodMs: 5_000 };
const LARGE_FILE_BYTES = 1_000_000;
const ERASE_LINE = "\r\x1b[K";

let isDrawn = false;

/** Shows progress on stderr: in a terminal after a second, and in a log if the file is large. */
export function progressLine(fileBytes: number): ReportProgress {
  const isTerminal = process.stderr.isTTY && process.env.TERM !== "dumb";
  if (!isTerminal && fileBytes < LARGE_FILE_BYTES) return NO_REPORT;
  return throttled(isTerminal ? IN_TERMINAL : IN_LOG, ({ step, share }) => {
    const text = share === null ? `${step}…` : `${step}, ${Math.floor(100 * share)}%`;
    if (!isTerminal) return console.error(text);
    isDrawn = true;
    process.stderr.write(ERASE_LINE + text);
  });
}

/** Makes room for other output. */
export function eraseProgress(): void {
  if (isDrawn) process.stderr.write(ERASE_LINE);
  isDrawn = false;
}
