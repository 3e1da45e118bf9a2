import type { Resource } from "../../../core/catalog/types.ts";
import type { RecordAction } from "../../../core/conditions/relations.ts";
import { GrantlineError } from "../../../core/errors.ts";
import type { PlainObject } from "../../prisma/types.ts";
import type { Queryable } from "../connection/database.ts";
import { columnOf } from "../joins.ts";
import { joined, raw, sql, type Sql } from "../statement.ts";
import type { ConditionSql, Row } from "./condition-sql.ts";
import { asText } from "./operands.ts";
import { walkOf } from "../recursion/recursive-test.ts";
import { asTable, columnList } from "../rows-as-json.ts";
import { jsonOf } from "../json-result.ts";

/** Each is a value in a filter that Prisma must read. */
const MAX_LISTED_KEYS = 250_000;

/** The keys of the rows that pass a test, as Prisma takes them. */
export async function matchingKeys(
  db: Queryable,
  builder: ConditionSql,
  resource: Resource,
  test: (row: Row) => Sql,
  among?: readonly PlainObject[],
): Promise<PlainObject[]> {
  const { key, name } = resource;
  const join = builder.table(resource);
  const { row } = join;
  if (among) {
    const own = key.map((field) => columnOf(row, field));
    const listed = sql`SELECT ${columnList(row.model, key)} FROM ${asTable(row.model, among, key)}`;
    join.on.push(sql`(${joined(own, ", ")}) IN (${listed})`);
  }
  const texts = key.map((field) => asText(builder.column(row, field)));
  const select = builder.select(sql`ARRAY[${joined(texts, ", ")}] AS key`, join, test(row));
  const found = await keysUpTo(db, resource, select, MAX_LISTED_KEYS);
  if (found) return found;
  throw new GrantlineError(
    "FORBIDDEN",
    `This cannot be listed: its rules cover over ${MAX_LISTED_KEYS} records of ${name}.`,
    { cause: new Error("A query with access.sql has no such limit.") },
  );
}

/**
 * The keys of the rows that have a recursive action, or nothing if they are over a limit. It also
 * gives nothing, and asks nothing, for a recursion that cannot stop there.
 */
export async function keysOfShortWalk(
  db: Queryable,
  builder: ConditionSql,
  of: RecordAction,
  limit: number,
): Promise<PlainObject[] | undefined> {
  const { resource } = of;
  const cycle = builder.permissions.cycleOf(of);
  const walk = cycle.length > 0 ? walkOf(builder, cycle) : undefined;
  if (!walk) return undefined;
  const row = { resource, model: resource.model!, alias: "" };
  const select = walk.below(of, (key) => {
    const texts = resource.key.map((field, at) =>
      asText({ ...builder.column(row, field), value: key[at]! }),
    );
    return sql`ARRAY[${joined(texts, ", ")}] AS key`;
  });
  return keysUpTo(db, resource, select, limit);
}

async function keysUpTo(
  db: Queryable,
  { key, attributes }: Resource,
  select: Sql,
  limit: number,
): Promise<PlainObject[] | undefined> {
  const limited = sql`SELECT json_agg(key) FROM (${select} LIMIT ${raw(limit + 1)}) keys`;
  const found = (await jsonOf<string[][]>(db, limited)) ?? [];
  if (found.length > limit) return undefined;
  const read = key.map((field) => {
    const { type } = attributes.get(field)!;
    return type === "bigint" ? BigInt : type === "integer" ? Number : String;
  });
  return found.map((parts) => Object.fromEntries(key.map((it, at) => [it, read[at]!(parts[at]!)])));
}
