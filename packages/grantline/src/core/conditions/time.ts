const ISO_TIME = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d{1,3})?)?(Z|[+-]\d\d:\d\d))?$/;

export const EARLIEST = Date.parse("0001-01-01T00:00:00.000Z");
export const LATEST = Date.parse("9999-12-31T23:59:59.999Z");

export const TIME_HINT = "Write 2027-01-31 or 2027-01-31T09:00:00Z.";

/** Whether a number is a time that JavaScript, Prisma and PostgreSQL all hold exactly. */
export function isTime(time: number): boolean {
  return Number.isInteger(time) && time >= EARLIEST && time <= LATEST;
}

/** Reads a day (its start, in UTC) or a time with its zone. Anything ambiguous gives nothing. */
export function parseTime(value: unknown): number | undefined {
  if (value instanceof Date) return isTime(+value) ? +value : undefined;
  const day = typeof value === "string" && ISO_TIME.exec(value)?.[1];
  if (!day) return undefined;
  const time = Date.parse(value);
  // JavaScript reads 30 February as a day in March.
  return isTime(time) && new Date(day).toISOString().startsWith(day) ? time : undefined;
}
