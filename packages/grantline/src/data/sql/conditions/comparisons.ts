// Every test here is true or false on every row, and never NULL, so NOT means what it does in memory.
import { choicesOf, isVariable } from "../../../core/conditions/logic.ts";
import { EARLIEST, LATEST } from "../../../core/conditions/time.ts";
import type { Operand, Scalar, Test, Variable } from "../../../core/snapshot/format.ts";
import { MAX_FLOAT } from "../../../core/snapshot/read-attribute.ts";
import { columnCanHold } from "../../prisma/conditions/column-filters.ts";
import { joined, parameter, raw, sql, type Sql } from "../statement.ts";
import {
  comparable,
  comparableWithColumn,
  literal,
  storedText,
  typeFor,
  type Column,
} from "./operands.ts";

/** A longer list travels as one value. */
const MAX_SEPARATE_VALUES = 20;

export const TRUE = raw("true");
export const FALSE = raw("false");

export function allOf(parts: readonly Sql[]): Sql {
  const open = parts.filter((part) => part !== TRUE);
  return open.length > 1 ? sql`(${joined(open, " AND ")})` : (open[0] ?? TRUE);
}

export function anyOf(parts: readonly Sql[]): Sql {
  const open = parts.filter((part) => part !== FALSE);
  return open.length > 1 ? sql`(${joined(open, " OR ")})` : (open[0] ?? FALSE);
}

function unlessNull(columns: readonly Column[], test: Sql): Sql {
  const nullable = columns.filter((it) => it.nullable);
  return allOf([...nullable.map(({ value }) => sql`${value} IS NOT NULL`), sql`(${test})`]);
}

/** A test of attributes, with the caller and the time filled in. */
export function plainTest(test: Test, columnOf: (variable: Variable) => Column): Sql {
  const choices = choicesOf(test);
  if (choices) return membership(columnOf(choices.variable), choices.values);
  if (test[0] === "contains") return holding(columnOf(test[1]), test[2], columnOf);
  if (test[0] !== "eq" && test[0] !== "lt" && test[0] !== "le")
    throw new Error(`This test cannot become SQL: ${JSON.stringify(test)}`);

  const [kind, left, right] = test;
  const [a, b] = [left, right].map((it) => (isVariable(it) ? columnOf(it) : undefined));
  const side = (own: Column | undefined, other: Column | undefined, value: Operand): Sql =>
    !own
      ? literal(other!, value as Scalar)
      : other
        ? comparableWithColumn(own, other)
        : comparable(own);
  const [low, high] = [side(a, b, left), side(b, a, right)];
  if (kind === "eq") return sql`(${low} IS NOT DISTINCT FROM ${high})`;
  const columns = [a, b].filter((it) => it !== undefined);
  return unlessNull(columns, sql`${low} ${raw(kind === "lt" ? "<" : "<=")} ${high}`);
}

function membership(column: Column, values: readonly Scalar[]): Sql {
  const possible = values.filter((value) => columnCanHold(column.attribute, value));
  const type = typeFor(column, possible);
  const texts = possible.map((value) => storedText(column, value));
  const list =
    texts.length > MAX_SEPARATE_VALUES
      ? sql`SELECT json_array_elements_text(${parameter(JSON.stringify(texts))}::json)::${type}`
      : joined(
          texts.map((text) => sql`${parameter(text)}::${type}`),
          ", ",
        );
  return anyOf([
    values.includes(null) ? sql`(${column.value} IS NULL)` : FALSE,
    texts.length > 0 ? unlessNull([column], sql`${comparable(column)} IN (${list})`) : FALSE,
  ]);
}

function holding(list: Column, item: Operand, columnOf: (variable: Variable) => Column): Sql {
  if (!isVariable(item) && !columnCanHold(list.attribute, item)) return FALSE;
  const other = isVariable(item) ? columnOf(item) : undefined;
  const [wanted, among] = other
    ? [comparableWithColumn(other, list), comparableWithColumn(list, other)]
    : [literal(list, item as Scalar), comparable(list)];
  // Without `coalesce`, PostgreSQL would take a list that a subquery gives for that subquery's rows.
  return sql`coalesce(${wanted} = ANY(coalesce(${among}, NULL)), false)`;
}

/** A check refuses a record with a value that it cannot read, such as NaN. This leaves such rows out. */
export function isReadable({ value, attribute }: Column, json: Sql | undefined): Sql {
  const { type, column, list } = attribute;
  const within = (low: string | number, high: string | number, cast: string): Sql =>
    sql`${value} BETWEEN '${raw(low)}'::${raw(cast)} AND '${raw(high)}'::${raw(cast)}`;
  if (json) {
    const isInRange = type === "number" ? within(-MAX_FLOAT, MAX_FLOAT, "numeric") : TRUE;
    return sql`(coalesce(jsonb_typeof(${json}), 'null') IN ('null', '${raw(type)}') AND coalesce(${isInRange}, true))`;
  }
  if (list || column === "foreign") return TRUE;
  const range =
    type === "decimal"
      ? within("-1e1000", "1e1000", "numeric")
      : type === "date"
        ? within(new Date(EARLIEST).toISOString(), new Date(LATEST).toISOString(), "timestamp")
        : column === "float" && within(-MAX_FLOAT, MAX_FLOAT, "float8");
  return range ? sql`coalesce(${range}, true)` : TRUE;
}
