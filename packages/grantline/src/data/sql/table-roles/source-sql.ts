// The parts of a statement over one role source.
import type { Model, ModelField } from "../../../core/catalog/data-model.ts";
import { serviceId } from "../../../core/catalog/keys.ts";
import {
  fieldAt,
  type RoleSource,
  type SourceColumn,
  type SourceFilter,
} from "../../../core/catalog/define/role-sources.ts";
import { columnOf, tableOf, tieOf, type AliasedRow } from "../joins.ts";
import { identifier, joined, parameter, raw, sql, type Sql } from "../statement.ts";

/** Some rows of one model, each by the stored values of its key's fields. */
export interface Keys {
  model: Model;
  keys: readonly (readonly string[])[];
}

/** What follows `FROM`, and the conditions that tie it together. */
export interface Joins {
  tables: { table: Sql; alias: string }[];
  ties: Sql[];
}

export function rowAt({ tables }: RoleSource, table: number): AliasedRow {
  return { model: tables[table]!.model, alias: `t${table}` };
}

export function columnAt(source: RoleSource, { table, field }: SourceColumn): Sql {
  return columnOf(rowAt(source, table), field);
}

/** Joins these of a source's tables. They must be connected. */
export function joinsOf(source: RoleSource, wanted = [...source.tables.keys()]): Joins {
  const joins: Joins = { tables: [], ties: [] };
  for (const table of wanted) {
    const row = rowAt(source, table);
    joins.tables.push({ table: tableOf(row.model), alias: row.alias });
    const { via } = source.tables[table]!;
    if (!via || !wanted.includes(via.table)) continue;
    const { on, through } = tieOf(rowAt(source, via.table), via.relation, row);
    joins.ties.push(on);
    if (through) joins.tables.push(through);
  }
  return joins;
}

export function fromList(tables: Joins["tables"]): Sql {
  return joined(
    tables.map(({ table, alias }) => sql`${table} AS ${identifier(alias)}`),
    ", ",
  );
}

export function allOf(conditions: readonly Sql[]): Sql {
  return conditions.length === 0 ? raw("true") : sql`(${joined(conditions, " AND ")})`;
}

export function anyOf(conditions: readonly Sql[]): Sql {
  return conditions.length === 0 ? raw("false") : sql`(${joined(conditions, " OR ")})`;
}

/** The role's stored value as text. A column with several needs one more item after `FROM`. */
export function roleValueOf(source: RoleSource): { value: Sql; spread: Joins["tables"] } {
  const { role } = source;
  if ("fixed" in role) return { value: raw("''::text"), spread: [] };
  const column = columnAt(source, role);
  const alias = "spread";
  const item = identifier(alias, alias);
  if (fieldAt(source, role).list)
    return { value: item, spread: [{ table: sql`unnest(${column}::text[])`, alias }] };
  if (role.separator === undefined) return { value: sql`${column}::text`, spread: [] };
  const table = sql`unnest(string_to_array(${column}::text, ${parameter(role.separator)}))`;
  return { value: sql`btrim(${item})`, spread: [{ table, alias }] };
}

/** The id by which rules know the one who has a row's role. */
export function holderOf(source: RoleSource): Sql {
  const id = sql`${columnAt(source, source.user)}::text`;
  return source.isService ? sql`(${parameter(serviceId(""))}::text || ${id})` : id;
}

/** Whether a row gives its role: it meets the source's `where`, and none replaces it. It is never null. */
export function meetsFilters(source: RoleSource): Sql {
  return allOf([meetsOwnFilters(source), ...source.replacedBy.map((it) => hasNoRowIn(it, source))]);
}

function meetsOwnFilters(source: RoleSource): Sql {
  const meets = (filter: SourceFilter): Sql => {
    const [column, not] = [columnAt(source, filter), raw(filter.isNegated ? "NOT " : "")];
    if (!filter.values) return sql`${column} IS ${not}NULL`;
    return sql`${column} IS NOT NULL AND ${not}(${isAmong(sql`${column}::text`, filter.values)})`;
  };
  return allOf(source.where.map(meets));
}

function hasNoRowIn(other: RoleSource, source: RoleSource): Sql {
  const { tables, ties } = joinsOf(other);
  const equals = (name: "user" | "tenant"): Sql => {
    const [own, theirs] = [source, other].map((it) => fieldAt(it, it[name]!));
    const isAlike = own!.type === theirs!.type && own!.nativeType === theirs!.nativeType;
    const cast = raw(isAlike ? "" : "::text");
    return sql`${identifier("replacing", name)}${cast} = ${columnAt(source, source[name]!)}${cast}`;
  };
  // The inner select has the same aliases as the outer one, and hides them from its own part alone.
  return sql`NOT EXISTS (SELECT FROM (
    SELECT ${columnAt(other, other.user)} AS "user", ${columnAt(other, other.tenant!)} AS tenant
    FROM ${fromList(tables)} WHERE ${allOf([...ties, meetsOwnFilters(other)])}
  ) replacing WHERE ${equals("user")} AND ${equals("tenant")})`;
}

const NATIVE_TYPES: Record<string, string | undefined> = {
  Uuid: "uuid",
  Citext: "citext",
  Char: "bpchar",
};

/** The type as which an id is compared, so that its column's index serves. */
export function idTypeOf({ type, nativeType = "" }: ModelField): Sql {
  return raw(type === "String" ? (NATIVE_TYPES[nativeType] ?? "text") : "bigint");
}

export function isAmong(value: Sql, texts: readonly string[], type = raw("text")): Sql {
  // One value lets the planner use what it knows of the column.
  if (texts.length === 1) return sql`${value} = ${parameter(texts[0]!)}::${type}`;
  return sql`${value} = ANY(ARRAY(SELECT json_array_elements_text(${json(texts)}))::${type}[])`;
}

export function hasKeyAmong(row: AliasedRow, { keys }: Keys): Sql {
  const { model } = row;
  const columns = model.key.map((field) => model.fields[field]!.column);
  const records = keys.map((key) => Object.fromEntries(columns.map((it, at) => [it, key[at]])));
  const own = model.key.map((field) => columnOf(row, field));
  const given = columns.map((column) => identifier("given", column));
  // The table's own row type gives each value its column's type.
  return sql`(${joined(own, ", ")}) IN (SELECT ${joined(given, ", ")}
    FROM json_populate_recordset(NULL::${tableOf(model)}, ${json(records)}) AS given)`;
}

/** The keys of these rows, as the text of one JSON array. */
export function keyTextOf(rows: readonly AliasedRow[]): Sql {
  const values = rows.flatMap((row) => row.model.key.map((it) => sql`${columnOf(row, it)}::text`));
  return sql`to_json(ARRAY[${joined(values, ", ")}])::text`;
}

export function json(value: unknown): Sql {
  return sql`${parameter(JSON.stringify(value))}::json`;
}
