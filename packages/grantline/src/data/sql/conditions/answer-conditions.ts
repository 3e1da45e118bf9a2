import type { Resource } from "../../../core/catalog/types.ts";
import { pathsBehind } from "../../../core/compile/action-rules.ts";
import { variablesOf } from "../../../core/conditions/logic.ts";
import type { Condition } from "../../../core/snapshot/format.ts";
import type { PlainObject } from "../../prisma/types.ts";
import type { Queryable } from "../connection/database.ts";
import { identifier, joined, parameter, raw, sql } from "../statement.ts";
import type { ConditionSql, Rows } from "./condition-sql.ts";
import { asColumns, rowTypeOf, type Written } from "../rows-as-json.ts";
import { jsonOf } from "../json-result.ts";

const KINDS = ["record", "before", "after"] as const;

/** A record, or the two rows of an update. */
export type Subject = Partial<Record<(typeof KINDS)[number], object>>;

/**
 * How each condition comes out for each subject, in one statement. A subject's own fields are taken
 * as given, so it need not be stored. All else is read from the database.
 */
export async function answerConditions(
  db: Queryable,
  builder: ConditionSql,
  resource: Resource,
  conditions: readonly Condition[],
  subjects: readonly Subject[],
): Promise<boolean[][]> {
  const model = resource.model!;
  const variables = conditions.flatMap(variablesOf);
  const read = KINDS.flatMap((kind) => {
    const paths = variables.flatMap((it) => (it[0] === kind && it[1] ? [it[1]] : []));
    const own = pathsBehind(builder.permissions.schema, resource, paths);
    const fields = new Set(own.map((path) => path.split(".")[0]!));
    return fields.size > 0 ? [{ kind, fields, alias: builder.alias() }] : [];
  });
  // Else a rule that compares how things were with how they are would never see a difference.
  const builderOf = (kind: keyof Subject): ConditionSql =>
    kind === "before" && !builder.options.ignoring
      ? builder.before(writtenBy(resource, subjects))
      : builder;
  const rows: Rows = Object.fromEntries(
    read.map(({ kind, alias }) => [kind, { resource, model, alias, builder: builderOf(kind) }]),
  );
  // Many records of a page are in the same folder.
  const texts = subjects.map((subject) =>
    JSON.stringify(read.map(({ kind, fields }) => asColumns(model, subject[kind]!, fields))),
  );
  const places = new Map([...new Set(texts)].map((text, at) => [text, at]));

  const tables = read.map(
    ({ alias }, at) =>
      sql`json_populate_record(${rowTypeOf(model)}, given.rows -> ${raw(at)}) ${identifier(alias)}`,
  );
  const given = sql`json_array_elements(${parameter(`[${[...places.keys()].join()}]`)}::json) WITH ORDINALITY given (rows, place)`;
  const tests = conditions.map((condition) => builder.where(condition, rows));
  const answers = await jsonOf<boolean[][]>(
    db,
    sql`SELECT json_agg(ARRAY[${joined(tests, ", ")}] ORDER BY given.place) FROM ${joined([given, ...tables], ", ")}`,
  );
  return texts.map((text) => answers![places.get(text)!]!);
}

function writtenBy(resource: Resource, updates: readonly Subject[]): Written {
  const rowsOf = (side: keyof Subject): PlainObject[] => [
    ...new Set(updates.map((it) => it[side] as PlainObject)),
  ];
  return { resource, rows: rowsOf("after"), before: rowsOf("before") };
}
