// Counts and pages of who has which role by the app's tables. The database does both, at any size.
import { MAX_NAME_LENGTH } from "../../../core/catalog/keys.ts";
import {
  fieldAt,
  storedValue,
  type RoleSource,
} from "../../../core/catalog/define/role-sources.ts";
import type { TableRole } from "../../../core/rules/table-links.ts";
import { jsonOf } from "../json-result.ts";
import type { Queryable } from "../connection/database.ts";
import { joined, parameter, raw, sql, type Sql } from "../statement.ts";
import {
  allOf,
  anyOf,
  columnAt,
  fromList,
  holderOf,
  idTypeOf,
  isAmong,
  joinsOf,
  json,
  meetsFilters,
  roleValueOf,
} from "./source-sql.ts";

export interface HolderQuery {
  sources: readonly RoleSource[];
  /** Platform-wide roles always count. Null takes no others, and nothing those of all tenants. */
  tenant: string | null | undefined;
  roles: readonly string[];
  /** Narrows to these users, and to those whose id or role has the text. */
  search?: { text: string; userIds: readonly string[] } | undefined;
}

/** By role. One that nobody has is absent. */
export async function countHolders(
  db: Queryable,
  query: HolderQuery,
): Promise<Map<string, number>> {
  const holders = holdersOf(query);
  if (!holders) return new Map();
  const counts = sql`SELECT role, count(*) AS size FROM ${holders} GROUP BY role`;
  return new Map(
    await jsonOf<[string, number][]>(
      db,
      sql`SELECT json_agg(json_build_array(role, size)) FROM (${counts}) counts`,
    ),
  );
}

export async function pageOfHolders(
  db: Queryable,
  query: HolderQuery,
  { skip, take }: { skip: number; take: number },
): Promise<TableRole[]> {
  const holders = holdersOf(query);
  if (!holders || take === 0) return [];
  const order = raw(`ORDER BY tenant NULLS LAST, role, "user", "from"`);
  const page = sql`SELECT * FROM ${holders} ${order} OFFSET ${raw(skip)} LIMIT ${raw(take)}`;
  return (
    (await jsonOf<TableRole[]>(db, sql`SELECT json_agg(page ${order}) FROM (${page}) page`)) ?? []
  );
}

function holdersOf({ sources, tenant, roles, search }: HolderQuery): Sql | undefined {
  const selects = sources.flatMap((source) => selectOf(source, tenant) ?? []);
  if (selects.length === 0) return undefined;
  const wanted = [
    isAmong(raw("role"), roles),
    sql`length("user") BETWEEN 1 AND ${raw(MAX_NAME_LENGTH)}`,
  ];
  if (search) {
    const has = (column: string): Sql =>
      sql`strpos(lower(${raw(column)}), lower(${parameter(search.text)})) > 0`;
    wanted.push(anyOf([isAmong(raw(`"user"`), search.userIds), has(`"user"`), has("role")]));
  }
  return sql`(SELECT DISTINCT * FROM (${joined(selects, " UNION ALL ")}) given WHERE ${allOf(wanted)}) holders`;
}

function selectOf(source: RoleSource, tenant: HolderQuery["tenant"]): Sql | undefined {
  const { value, spread } = roleValueOf(source);
  const { tables, ties } = joinsOf(source);
  const conditions = [...ties, meetsFilters(source)];
  const column = source.tenant ? columnAt(source, source.tenant) : raw("NULL");
  if (source.tenant) {
    const field = fieldAt(source, source.tenant);
    if (tenant === undefined) conditions.push(sql`${column} IS NOT NULL`);
    else if (tenant === null || storedValue(field, tenant) === undefined) return undefined;
    // The column's type may take other spellings for equal, which are other tenants.
    else
      conditions.push(
        isAmong(column, [tenant], idTypeOf(field)),
        isAmong(sql`${column}::text`, [tenant]),
      );
  }
  const { role } = source;
  const name =
    "fixed" in role
      ? parameter(role.fixed)
      : role.names
        ? sql`${json(Object.fromEntries(role.names))} ->> ${value}`
        : value;
  return sql`SELECT ${parameter(source.from)} AS "from", ${holderOf(source)} AS "user",
      ${column}::text AS tenant, ${name} AS role
    FROM ${fromList([...tables, ...spread])} WHERE ${allOf(conditions)}`;
}
