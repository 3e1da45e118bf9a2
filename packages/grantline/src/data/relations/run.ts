import { GrantlineError } from "../../core/errors.ts";
import type { Queryable } from "../sql/database.ts";
import { sql, type Sql } from "../sql/statement.ts";
import { TOO_MANY_ROUNDS } from "./rounds.ts";

/** Runs a query that gives one Json value. Prisma reads one long text much faster than many rows. */
export async function jsonOf<T>(db: Queryable, query: Sql): Promise<T | null> {
  try {
    const statement = sql`SELECT (${query})::text AS json`.numbered();
    const [row] = (await db.$queryRawUnsafe(...statement)) as { json: string | null }[];
    return JSON.parse(row!.json ?? "null") as T | null;
  } catch (cause) {
    if (!String((cause as Error | null)?.message).includes(TOO_MANY_ROUNDS)) throw cause;
    throw new GrantlineError("FORBIDDEN", `This cannot be checked: ${TOO_MANY_ROUNDS}.`, { cause });
  }
}
