import { open, readFile, stat, writeFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { MAX_FILE_BYTES } from "../files/read-lines.ts";
import { eraseProgress } from "./progress-line.ts";

export const EXIT = { finding: 1, error: 2 } as const;

/** A name must not be able to move a terminal's cursor. */
function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\uFFFD");
}

let printLine = (line: string): void => console.log(line);

/** Sends to stderr what the app's modules log, such as Prisma's queries, so that an export stays clean. */
export function reserveStdout(): void {
  printLine = console.log;
  console.log = console.info = console.debug = console.error;
}

export function print(...lines: string[]): void {
  eraseProgress();
  for (const line of lines) printLine(harmless(line));
}

export function printJson(value: unknown): void {
  eraseProgress();
  printLine(JSON.stringify(value, null, 2));
}

/** To a file, or else to stdout. */
export async function writeOutput(text: string, path?: string): Promise<void> {
  await (path
    ? writeFile(path, text)
    : new Promise((resolve) => process.stdout.write(text, resolve)));
}

export function warn(message: string): void {
  eraseProgress();
  console.error(harmless(message));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** A file's bytes, or with `-` those of stdin. It stops reading just past the limit. */
export async function readInput(path: string): Promise<Uint8Array> {
  try {
    const file = path === "-" ? undefined : await stat(path).catch(() => undefined);
    // A stream would be copied several times.
    if (file?.isFile() && file.size <= MAX_FILE_BYTES) return await readFile(path);
    const source = path === "-" ? process.stdin : (await open(path)).createReadStream();
    return await buffer(upToLimit(source));
  } catch (cause) {
    throw new Error(`${path} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

async function* upToLimit(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of source) {
    if ((size += chunk.length) > MAX_FILE_BYTES)
      throw new Error(`a file can have ${MAX_FILE_BYTES / 1e6} MB.`);
    yield chunk;
  }
}
