// A condition's operands in SQL, in a form that compares as a check does.
import { isExact, type Attribute } from "../../../core/catalog/attributes.ts";
import type { ModelField } from "../../../core/catalog/data-model.ts";
import { EARLIEST, LATEST } from "../../../core/conditions/time.ts";
import type { Scalar } from "../../../core/snapshot/format.ts";
import { joined, parameter, raw, sql, type Sql } from "../statement.ts";

/** The value of an attribute on a row. */
export interface Column {
  value: Sql;
  attribute: Attribute;
  /** Absent for a relation. */
  field: ModelField | undefined;
  nullable: boolean;
}

const JSON_TYPES: Record<string, string> = {
  string: "text",
  number: "numeric",
  boolean: "boolean",
};

/** The Json at a path inside a column. */
export function jsonAt(column: Sql, path: readonly string[]): Sql {
  return sql`(${joined([sql`${column}::jsonb`, ...path.map(parameter)], " -> ")})`;
}

/** A value of another type than the catalog declares reads as null, and `isReadable` leaves its row out. */
export function typedJson(json: Sql, { type }: Attribute): Sql {
  return sql`(CASE WHEN jsonb_typeof(${json}) = '${raw(type)}' THEN ${json} #>> '{}' END)::${raw(JSON_TYPES[type]!)}`;
}

/** For comparing with a plain value. Where an index could serve, the column is left as it is. */
export function comparable({ value, attribute, field }: Column): Sql {
  const { type, column, list, json } = attribute;
  if (json || !field) return value;
  if (type === "date") {
    const inUtc = field.nativeType === "Timestamptz" ? sql`(${value} AT TIME ZONE 'UTC')` : value;
    return column === "micro" ? sql`date_trunc('milliseconds', ${inUtc})` : inUtc;
  }
  if (type !== "string" || column === "uuid" || column === "padded") return value;
  return sql`${value}::text${raw(list ? "[]" : "")}`;
}

/** For comparing with another column, which may store the same text in another way. */
export function comparableWithColumn(own: Column, other: Column): Sql {
  const { attribute, field } = own;
  const isAlike = field?.type === other.field?.type && attribute.column === other.attribute.column;
  return attribute.type !== "string" || (isAlike && !attribute.width)
    ? comparable(own)
    : asText(own);
}

/** Text as Prisma would give it. */
export function asText({ value, attribute, field }: Column): Sql {
  const read = (item: Sql): Sql => {
    if (attribute.width) return sql`rpad(${item}::text, ${raw(attribute.width)})`;
    const cases = field?.storedValues?.map(
      (stored, at) => sql`WHEN ${parameter(stored)} THEN ${parameter(field.values![at]!)}`,
    );
    return cases ? sql`CASE ${item}::text ${joined(cases, " ")} END` : sql`${item}::text`;
  };
  return attribute.list
    ? sql`ARRAY(SELECT ${read(raw("item"))} FROM unnest(${value}) item)`
    : read(value);
}

/** A value as the database spells it. */
export function storedText(
  { attribute, field }: Pick<Column, "attribute" | "field">,
  value: Scalar,
): string {
  if (attribute.type === "date") {
    const time = value as number;
    return time < EARLIEST
      ? "-infinity"
      : time > LATEST
        ? "infinity"
        : new Date(time).toISOString();
  }
  return field?.storedValues?.[field.values!.indexOf(value as string)] ?? String(value);
}

/** The type to which such values are cast. */
export function typeFor({ attribute }: Column, values: readonly Scalar[]): Sql {
  const { type, column, json } = attribute;
  if (type === "string")
    return raw(column === "uuid" ? "uuid" : column === "padded" ? "bpchar" : "text");
  if (type === "date") return raw("timestamp");
  if (type === "boolean") return raw("boolean");
  const isWhole = type !== "number" && type !== "decimal" && values.every(Number.isSafeInteger);
  if (isWhole) return raw("int8");
  const isFinite = values.every((it) => typeof it !== "number" || Number.isFinite(it));
  return raw(isFinite && (json || isExact(attribute) || type === "integer") ? "numeric" : "float8");
}

export function literal(column: Column, value: Scalar): Sql {
  return sql`${parameter(storedText(column, value))}::${typeFor(column, [value])}`;
}
