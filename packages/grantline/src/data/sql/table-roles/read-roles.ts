import { serviceIn } from "../../../core/catalog/keys.ts";
import {
  fieldAt,
  isName,
  storedValue,
  type RoleSource,
  type SourceColumn,
} from "../../../core/catalog/define/role-sources.ts";
import { badRequest, type GrantlineError } from "../../../core/errors.ts";
import type { TableRole, TableRoleQuery } from "../../../core/rules/table-links.ts";
import type { Queryable } from "../connection/database.ts";
import { identifier, joined, raw, sql, type Sql } from "../statement.ts";
import {
  allOf,
  anyOf,
  columnAt,
  fromList,
  hasKeyAmong,
  holderOf,
  idTypeOf,
  isAmong,
  joinsOf,
  json,
  keyTextOf,
  meetsFilters,
  roleValueOf,
  rowAt,
  type Keys,
} from "./source-sql.ts";

export const MAX_TABLE_ROLES = 200_000;
const SAMPLE_SIZE = 100;

export interface RoleRead extends TableRoleQuery {
  /** Only these users, each in their tenant and platform-wide. */
  pairs?: readonly (readonly [user: string, tenant: string])[];
  /** Only what rests on one of these rows. */
  through?: readonly Keys[];
  /** Gives each chain of rows apart, and with `all` also those that fail the source's `where`. */
  chains?: "active" | "all" | undefined;
  /** Gives only the first few, to tell whether there are any. */
  isSample?: boolean;
  /** Keeps the rows from changing until the transaction ends. `writes` is a model that it will change. */
  lock?: { writes?: string | undefined };
}

export interface FoundRole extends TableRole {
  source: RoleSource;
  /** Tells the rows that give it from any others that do, if `chains` was asked for. */
  chain: string;
  isActive: boolean;
}

interface Found extends Pick<FoundRole, "user" | "tenant" | "chain" | "isActive"> {
  source: number;
  value: string;
}

export function tooManyRoles(): GrantlineError {
  return badRequest(
    `This needs more than ${MAX_TABLE_ROLES} rows of the tables that give roles, which is the limit.`,
  );
}

/** Reads all sources in one statement. */
export async function readTableRoles(
  db: Queryable,
  sources: readonly RoleSource[],
  read: RoleRead,
): Promise<FoundRole[]> {
  const selects = sources.flatMap((source, index) => selectsOf(source, index, read));
  if (selects.length === 0) return [];
  const limit = read.isSample ? SAMPLE_SIZE : MAX_TABLE_ROLES + 1;
  const statement = sql`${joined(selects, " UNION ALL ")} LIMIT ${raw(limit)}`;
  const found = (await db.$queryRawUnsafe(...statement.numbered())) as Found[];
  if (found.length > MAX_TABLE_ROLES) throw tooManyRoles();
  return found.flatMap(({ source: index, value, ...rest }) => {
    const source = sources[index]!;
    const role = roleFor(source, value);
    const isSound =
      isName(role) && isName(idIn(source, rest.user)) && (!source.tenant || isName(rest.tenant));
    return isSound ? { ...rest, role, source, from: source.from } : [];
  });
}

/** A holder's id as this source's rows have it, or nothing if they are of the other kind. */
function idIn({ isService }: RoleSource, holder: string): string | undefined {
  const service = serviceIn(holder);
  return isService ? service : service === undefined ? holder : undefined;
}

function roleFor({ role }: RoleSource, value: string): string | undefined {
  return "fixed" in role ? role.fixed : role.names ? role.names.get(value) : value;
}

function selectsOf(source: RoleSource, index: number, read: RoleRead): Sql[] {
  const { through, chains, lock, isSample } = read;
  const { value, spread } = roleValueOf(source);
  const wanted = [...idFilters(source, read), roleFilter(source, value, read.roles)];
  if (wanted.includes(false)) return [];

  const { tables, ties } = joinsOf(source);
  const rows = source.tables.map((_, table) => rowAt(source, table));
  const conditions = [...ties, ...wanted.filter((it) => typeof it !== "boolean")];
  if (chains !== "all") conditions.push(meetsFilters(source));
  const tenant = source.tenant ? columnAt(source, source.tenant) : raw("NULL");
  const select = (
    more: Sql[],
  ): Sql => sql`SELECT ${raw(chains || isSample ? "" : "DISTINCT ")}* FROM (
    SELECT ${raw(index)}::int AS source, ${holderOf(source)} AS "user",
      ${tenant}::text AS tenant, ${value} AS value,
      ${chains ? keyTextOf(rows) : raw("''::text")} AS chain,
      ${chains === "all" ? meetsFilters(source) : raw("true")} AS "isActive"
    FROM ${fromList([...tables, ...spread])} WHERE ${allOf([...conditions, ...more])}
    ${lock ? locking(tables, rows, lock.writes) : raw("")}) AS found`;
  if (!through) return [select([])];
  // One for each table, since no index serves an `OR` across tables.
  return rows.flatMap((row) =>
    through
      .filter(({ model }) => model.name === row.model.name)
      .map((keys) => select([hasKeyAmong(row, keys)])),
  );
}

/** Two writes that shared a row's lock, and then both changed the row, would deadlock. */
function locking(
  tables: readonly { alias: string }[],
  rows: readonly ReturnType<typeof rowAt>[],
  writes: string | undefined,
): Sql {
  const written = rows.filter(({ model }) => model.name === writes);
  const clause = (strength: string, some: readonly { alias: string }[]): Sql => {
    const names = some.map(({ alias }) => identifier(alias));
    return some.length === 0 ? raw("") : sql` FOR ${raw(strength)} OF ${joined(names, ", ")}`;
  };
  return sql`${clause("SHARE", tables)}${clause("NO KEY UPDATE", written)}`;
}

/** False where no row can match. */
type Filter = Sql | boolean;

function idFilters(source: RoleSource, read: RoleRead): Filter[] {
  const { tenants } = read;
  const users = read.users?.flatMap((it) => idIn(source, it) ?? []);
  const pairs = read.pairs?.flatMap(([holder, tenant]) => {
    const id = idIn(source, holder);
    return id === undefined ? [] : [[id, tenant] as const];
  });
  const fits = (column: SourceColumn, id: string): boolean =>
    storedValue(fieldAt(source, column), id) !== undefined;
  const typeOf = (column: SourceColumn): Sql => idTypeOf(fieldAt(source, column));
  const among = (column: SourceColumn, ids: readonly string[] | undefined): Filter => {
    if (!ids) return sql`${columnAt(source, column)} IS NOT NULL`;
    const fitting = [...new Set(ids)].filter((id) => fits(column, id));
    return fitting.length > 0 && isAmong(columnAt(source, column), fitting, typeOf(column));
  };
  const { user, tenant } = source;
  if (!tenant) return [among(user, users)];
  const filters = [among(user, users), among(tenant, tenants)];
  if (!pairs) return filters;
  const fitting = pairs.filter((pair) => fits(user, pair[0]) && fits(tenant, pair[1]));
  return [
    ...filters,
    sql`(${columnAt(source, user)}, ${columnAt(source, tenant)}) IN (
      SELECT (pair->>0)::${typeOf(user)}, (pair->>1)::${typeOf(tenant)}
      FROM json_array_elements(${json(fitting)}) AS pair)`,
  ];
}

function roleFilter(source: RoleSource, value: Sql, roles: readonly string[] | undefined): Filter {
  const { role } = source;
  if ("fixed" in role) return !roles || roles.includes(role.fixed);
  if (!role.names && !roles) return sql`${value} <> ''`;
  const values = role.names
    ? [...role.names].filter(([, name]) => !roles || roles.includes(name)).map(([it]) => it)
    : roles!.filter(isName);
  if (values.length === 0) return false;
  // As it stands, a boolean can use a partial index.
  const { type, list } = fieldAt(source, role);
  if (type !== "Boolean" || list) return isAmong(value, values);
  return anyOf(
    values.map((it) => sql`${raw(it === "true" ? "" : "NOT ")}${columnAt(source, role)}`),
  );
}
