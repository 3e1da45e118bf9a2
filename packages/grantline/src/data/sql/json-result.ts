import { GrantlineError } from "../../core/errors.ts";
import type { Queryable } from "./connection/database.ts";
import { sql, type Sql } from "./statement.ts";
import { TOO_MANY_ROUNDS } from "./recursion/rounds.ts";

/**
 * PostgreSQL compiles a statement to machine code if it expects a high cost, as it does of any
 * recursion. That can take a minute for a query that runs in milliseconds, and no statement can turn
 * it off for itself. So the query is the first of very many rows, which makes its share of the cost tiny.
 * The other rows are never made. Reading `once` keeps the query from counting as start-up cost.
 */
function withoutJit(query: Sql): Sql {
  return sql`SELECT (SELECT (${query})::text WHERE grantline_once = 1) AS json
    FROM generate_series(1, 1) grantline_once
    UNION ALL SELECT '' FROM (SELECT generate_series(1, 1000000000000000000)) never LIMIT 1`;
}

/** Runs a query that gives one Json value. Prisma reads one long text much faster than many rows. */
export async function jsonOf<T>(db: Queryable, query: Sql): Promise<T | null> {
  try {
    const statement = withoutJit(query).numbered();
    const [row] = (await db.$queryRawUnsafe(...statement)) as { json: string | null }[];
    return JSON.parse(row!.json ?? "null") as T | null;
  } catch (cause) {
    if (!String((cause as Error | null)?.message).includes(TOO_MANY_ROUNDS)) throw cause;
    throw new GrantlineError("FORBIDDEN", `This cannot be checked: ${TOO_MANY_ROUNDS}.`, { cause });
  }
}
