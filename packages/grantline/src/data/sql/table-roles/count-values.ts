import type { RoleSource } from "../../../core/catalog/define/role-sources.ts";
import { fieldAt, storedValue } from "../../../core/catalog/define/role-sources.ts";
import type { Queryable } from "../connection/database.ts";
import { joined, raw, sql } from "../statement.ts";
import { MAX_TABLE_ROLES, tooManyRoles } from "./read-roles.ts";
import {
  allOf,
  columnAt,
  fromList,
  idTypeOf,
  isAmong,
  joinsOf,
  meetsFilters,
  roleValueOf,
} from "./source-sql.ts";

/** One value of a role's column, and how many users have it. */
export interface CountedValue {
  from: string;
  field: string;
  /** As the database holds it. */
  value: string;
  users: number;
}

/**
 * Counts the values that `names` lacks, or in a source with no `names` those that are not `known`.
 * With a tenant, it reads that tenant's rows alone, and none that are platform-wide.
 */
export async function countUnknownValues(
  db: Queryable,
  sources: readonly RoleSource[],
  known: readonly string[],
  tenant: string | null,
): Promise<CountedValue[]> {
  const selects = sources.flatMap((source, index) => {
    const { role } = source;
    // A boolean's other value is no mistake.
    if ("fixed" in role || fieldAt(source, role).type === "Boolean") return [];
    const { value, spread } = roleValueOf(source);
    const { tables, ties } = joinsOf(source);
    const isKnown = isAmong(value, role.names ? [...role.names.keys()] : known);
    const conditions = [...ties, meetsFilters(source), sql`${value} <> '' AND NOT (${isKnown})`];
    if (source.tenant) {
      const [column, field] = [columnAt(source, source.tenant), fieldAt(source, source.tenant)];
      if (tenant === null) conditions.push(sql`${column} IS NOT NULL`);
      else if (storedValue(field, tenant) === undefined) return [];
      else conditions.push(isAmong(column, [tenant], idTypeOf(field)));
    } else if (tenant !== null) return [];
    return sql`SELECT ${raw(index)}::int AS source, ${value} AS value,
        count(DISTINCT ${columnAt(source, source.user)})::int AS users
      FROM ${fromList([...tables, ...spread])} WHERE ${allOf(conditions)} GROUP BY 2`;
  });
  if (selects.length === 0) return [];
  const statement = sql`${joined(selects, " UNION ALL ")}
    ORDER BY users DESC, source, value LIMIT ${raw(MAX_TABLE_ROLES + 1)}`;
  const found = (await db.$queryRawUnsafe(...statement.numbered())) as {
    source: number;
    value: string;
    users: number;
  }[];
  if (found.length > MAX_TABLE_ROLES) throw tooManyRoles();
  return found.map(({ source: index, value, users }) => {
    const { from, role } = sources[index]!;
    return { from, field: "field" in role ? role.field : "", value, users };
  });
}
