import type { Model } from "../../core/catalog/data-model.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { exactNumber } from "../../core/snapshot/exact-number.ts";
import type { PlainObject } from "../prisma/types.ts";
import { tableOf } from "./joins.ts";
import { identifier, joined, parameter, sql, type Sql } from "./statement.ts";

/** What one statement did to a table. */
export interface Written {
  resource: Resource;
  rows: readonly PlainObject[];
  /** The same rows as they were. Absent if the statement made them. */
  before?: readonly PlainObject[] | undefined;
}

/** Some fields of a record, as `json_populate_record` takes them. */
export function asColumns(model: Model, record: object, fields: Iterable<string>): PlainObject {
  const entries = [...fields].map((name) => {
    const { column, type, values, storedValues } = model.fields[name]!;
    const stored = (value: unknown): unknown => {
      if (value === null || type === "Json") return value;
      if (Array.isArray(value)) return value.map(stored);
      if (type === "BigInt" || type === "Decimal") return String(exactNumber(value) ?? "NaN");
      if (type === "Float") return typeof value === "number" ? String(value) : value;
      return storedValues?.[values!.indexOf(value as string)] ?? value;
    };
    return [column, stored((record as PlainObject)[name] ?? null)] as const;
  });
  return Object.fromEntries(entries);
}

/** A null of a table's row type. A cast would find PostgreSQL's own type first, for a table named `line` or `path`. */
export function rowTypeOf(model: Pick<Model, "namespace" | "table">): Sql {
  return sql`(SELECT grantline_row FROM ${tableOf(model)} grantline_row LIMIT 0)`;
}

/** These fields of these records, as a table. */
export function asTable(model: Model, records: readonly object[], fields: readonly string[]): Sql {
  const json = JSON.stringify(records.map((record) => asColumns(model, record, fields)));
  return sql`json_populate_recordset(${rowTypeOf(model)}, ${parameter(json)}::json)`;
}

export function columnList(model: Model, fields: readonly string[]): Sql {
  return joined(
    fields.map((field) => identifier(model.fields[field]!.column)),
    ", ",
  );
}

/** A table as it was before a write, in all that a condition can read. */
export function tableBefore({ resource, rows, before }: Written): Sql {
  const { key, attributes } = resource;
  const model = resource.model!;
  const keys = columnList(model, key);
  const isUntouched = sql`(${keys}) NOT IN (SELECT ${keys} FROM ${asTable(model, rows, key)})`;
  if (!before) return sql`(SELECT * FROM ${tableOf(model)} WHERE ${isUntouched})`;
  const read = new Set([...attributes.keys()].map((path) => path.split(".")[0]!));
  const fields = resource.fields.filter((field) => read.has(field));
  // A join can use the table's indexes only if its side of the union has no `WHERE`, and the other is a subquery.
  return sql`(SELECT * FROM (
    SELECT *, false AS grantline_is_old FROM ${tableOf(model)}
    UNION ALL (SELECT *, true FROM ${asTable(model, before, fields)} OFFSET 0)
  ) grantline_both WHERE grantline_is_old OR ${isUntouched})`;
}
