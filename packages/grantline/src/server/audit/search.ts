import type { Queryable } from "../../data/sql/connection/database.ts";
import type { AuditEntry } from "./types.ts";

export interface DecisionFilter {
  user?: string | undefined;
  action?: string | undefined;
  resource?: string | undefined;
  allowed?: boolean | undefined;
  /** ISO times. */
  from?: string | undefined;
  to?: string | undefined;
  /** The id of the last entry of the page before. */
  before?: string | undefined;
}

export interface LoggedDecision extends Omit<AuditEntry, "at"> {
  id: string;
  at: string;
}

const TESTS: Record<keyof DecisionFilter | "tenant", string> = {
  tenant: "tenant = ?",
  user: "user_id = ?",
  action: "action = ?",
  resource: "resource = ?",
  allowed: "allowed = ?",
  from: "at >= ?::text::timestamptz",
  to: "at < ?::text::timestamptz",
  before: "id < ?::text::uuid",
};

/** The newest entries that match. With no tenant, those of all. */
export async function findDecisions(
  db: Queryable,
  filter: DecisionFilter & { tenant: string | undefined },
  limit: number,
): Promise<LoggedDecision[]> {
  const names = (Object.keys(TESTS) as (keyof typeof TESTS)[]).filter(
    (name) => filter[name] !== undefined,
  );
  const tests = names.map((name, index) => TESTS[name].replace("?", () => `$${index + 2}`));
  // Through Json, since a database without the second migration lacks that column.
  const found = (await db.$queryRawUnsafe(
    `SELECT d.id::text, to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS at,
       user_id AS "user", to_jsonb(d) ->> 'via' AS via, tenant, action, resource, record, field, allowed, code,
       rule::float8 AS rule, revision, request_id AS "requestId"
     FROM grantline_decision d WHERE ${["TRUE", ...tests].join(" AND ")} ORDER BY d.id DESC LIMIT $1::int`,
    limit,
    ...names.map((name) => filter[name]),
  )) as LoggedDecision[];
  return found.map(({ via, ...entry }) => ({ ...entry, ...(via && { via }) }));
}
