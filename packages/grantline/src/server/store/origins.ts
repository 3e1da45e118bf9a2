import type { Queryable } from "../../data/sql/connection/database.ts";

/** The revision that added a row, or that last removed it. */
export interface Origin {
  /** Null for a write from outside. */
  author: string | null;
  note: string | null;
}

/** By the id of each row of these tenants that the history knows of. */
export async function readOrigins(
  db: Queryable,
  { ids, tenants, added }: { ids: readonly number[]; tenants: readonly string[]; added: boolean },
): Promise<Map<number, Origin>> {
  if (ids.length === 0) return new Map();
  const found = (await db.$queryRawUnsafe(
    `SELECT c.rule->>'id' AS id, v.author, v.note
     FROM grantline_change c JOIN grantline_revision v USING (revision)
     WHERE grantline_tenant(c.rule) = ANY($1::text[]) AND c.added = $2::boolean
       AND c.rule->>'id' IN (SELECT unnest($3::text[]))
     ORDER BY c.id`,
    [...new Set(tenants)],
    added,
    ids.map(String),
  )) as (Origin & { id: string })[];
  return new Map(found.map(({ id, ...origin }) => [Number(id), origin]));
}

/** The single records of some resources, and maybe the users, that rows name: in some shards, or all. */
export async function readRuledNames(
  db: Queryable,
  wanted: { resources: readonly string[]; users: boolean; shards: readonly string[] | "all" },
): Promise<{ objects: string[]; subjects: string[] }> {
  const { resources, users, shards } = wanted;
  const keysOf = async (sql: string, ...values: unknown[]): Promise<string[]> =>
    ((await db.$queryRawUnsafe(sql, ...values)) as { key: string }[]).map(({ key }) => key);
  const objects = await keysOf(
    `SELECT DISTINCT v2 AS key FROM casbin_rule
     WHERE ptype = 'p' AND v2 LIKE '%/%' AND split_part(v2, '/', 1) = ANY($1::text[])
     ${shards === "all" ? "" : "AND grantline_shard(ptype, v1, v2, v5) = ANY($2::text[])"}`,
    resources,
    ...(shards === "all" ? [] : [shards]),
  );
  const everyUser = "SELECT DISTINCT v0 AS key FROM casbin_rule WHERE v0 LIKE 'user:%'";
  return { objects, subjects: users ? await keysOf(everyUser) : [] };
}
