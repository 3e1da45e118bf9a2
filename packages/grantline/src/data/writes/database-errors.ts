import { GrantlineError, type GrantlineErrorCode } from "../../core/errors.ts";
import { sqlStateOf } from "../sql/connection/database.ts";

const UNIQUE = [
  "CONFLICT",
  "Another record has the same value in a field that must be unique.",
] as const;
const FOREIGN = [
  "CONFLICT",
  "This would leave a record that refers to one which does not exist.",
] as const;
const UNFIT = ["BAD_REQUEST", "The database does not accept these values."] as const;

const BY_CODE: Record<string, readonly [GrantlineErrorCode, string] | undefined> = {
  P2002: UNIQUE,
  P2003: FOREIGN,
  P2004: UNFIT,
  P2011: UNFIT,
  P2014: FOREIGN,
};

/** PostgreSQL's errors for constraints can quote the whole row, hidden fields too. Prisma's stays as the cause. */
export function withoutRowDetails(cause: unknown): unknown {
  const state = sqlStateOf(cause) ?? "";
  const byState = ["23001", "23503"].includes(state)
    ? FOREIGN
    : state.startsWith("23")
      ? UNFIT
      : undefined;
  const found = BY_CODE[String((cause as { code?: unknown } | null)?.code)] ?? byState;
  return found ? new GrantlineError(...found, { cause }) : cause;
}
