import { badRequest, GrantlineError } from "../../core/errors.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import { isPlainObject, type PlainObject } from "./types.ts";
import { isUnfitValue } from "./unfit-ids.ts";

const MAX_NESTING = 100;
const MAX_VALUES = 500_000;

export const COMBINERS = ["AND", "OR", "NOT"];

function isLeftOut(value: unknown): boolean {
  // The second is `Prisma.skip`.
  return value === undefined || typeof (value as PlainObject | null)?.ifUndefined === "function";
}

/** What Prisma would read of an object: inherited keys too, and none whose value is left out. */
export function entriesOf(value: unknown): [string, unknown][] {
  const entries: [string, unknown][] = [];
  if (typeof value !== "object") return entries;
  for (const key in value) entries.push([key, (value as PlainObject)[key]]);
  return entries.filter(([, inner]) => !isLeftOut(inner));
}

/** A copy of a call's arguments. One that nobody has thought about is refused. */
export function knownArguments(
  what: string,
  given: unknown,
  known: readonly string[],
): PlainObject {
  if (given !== undefined && (typeof given !== "object" || given === null || Array.isArray(given)))
    throw badRequest(`${what} takes an object.`);
  const entries = entriesOf(given);
  for (const [name] of entries)
    if (!known.includes(name))
      throw badRequest(`${what} cannot have ${quoted(name)}. ${suggest(name, known)}`);
  return Object.fromEntries(entries);
}

export function assertWithinLimits(args: unknown): void {
  let valuesLeft = MAX_VALUES;
  const visit = (value: unknown, depth: number): void => {
    if (--valuesLeft < 0) throw badRequest(`One call's arguments can hold ${MAX_VALUES} values.`);
    if (!Array.isArray(value) && !isPlainObject(value)) return;
    if (depth === MAX_NESTING) throw badRequest(`Arguments can nest ${MAX_NESTING} levels.`);
    for (const inner of Array.isArray(value) ? value : Object.values(value))
      visit(inner, depth + 1);
  };
  visit(args, 0);
}

/** A `where` with one more filter. Its own keys stay on top, where `findUnique` looks for them. */
export function narrowed(where: unknown, filter: PlainObject | undefined): PlainObject {
  const own = (where ?? {}) as PlainObject;
  return filter ? { ...own, AND: [...[own.AND ?? []].flat(), filter] } : own;
}

/** Whether Prisma finds no test in a filter, as in `{ title: { contains: undefined } }`. */
export function hasNoTest(filter: unknown): boolean {
  if (Array.isArray(filter)) return filter.every(hasNoTest);
  return entriesOf(filter).every(([key, inner]) =>
    COMBINERS.includes(key)
      ? hasNoTest(inner)
      : isPlainObject(inner) && entriesOf(inner).every(([operator]) => operator === "mode"),
  );
}

/**
 * Prisma's error for bad arguments prints them all. Our filters are among them, and those name
 * hidden records and fields. Its last line says what is wrong, and the rest stays as the cause.
 */
export function withoutOurArguments(cause: unknown): unknown {
  const code = (cause as { code?: unknown } | null)?.code;
  if (isUnfitValue(cause) || code === "P2000" || code === "P2020")
    return new GrantlineError("BAD_REQUEST", "A value does not fit its column.", { cause });
  if (!(cause instanceof Error) || cause.name !== "PrismaClientValidationError") return cause;
  return new GrantlineError("BAD_REQUEST", cause.message.trim().split("\n").at(-1)!, { cause });
}
