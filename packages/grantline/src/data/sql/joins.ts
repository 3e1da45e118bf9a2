import type { Model } from "../../core/catalog/data-model.ts";
import { identifier, joined, raw, sql, type Sql } from "./statement.ts";

/** A row of a model, under its alias in a statement. */
export interface AliasedRow {
  model: Model;
  alias: string;
}

export function tableOf({ namespace, table }: Pick<Model, "namespace" | "table">): Sql {
  return identifier(namespace, table);
}

export function columnOf({ model, alias }: AliasedRow, field: string): Sql {
  return identifier(alias, model.fields[field]!.column);
}

/** The columns in which a row holds exactly these fields of a related one. */
export function heldKeyOf(
  near: AliasedRow,
  relation: string,
  key: readonly string[],
): Sql[] | undefined {
  const { from, to } = near.model.relations[relation]!;
  if (to.length !== key.length || !key.every((field) => to.includes(field))) return undefined;
  return key.map((field) => columnOf(near, from[to.indexOf(field)]!));
}

/** How the row at the far end of a relation is tied to this one. A many-to-many needs its join table too. */
export function tieOf(
  near: AliasedRow,
  relation: string,
  far: AliasedRow,
): { on: Sql; through?: { table: Sql; alias: string } } {
  const own = near.model.relations[relation]!;
  const equal = (holder: AliasedRow, other: AliasedRow, { from, to } = own): Sql =>
    joined(
      from.map((field, at) => sql`${columnOf(other, to[at]!)} = ${columnOf(holder, field)}`),
      " AND ",
    );
  if (own.from.length > 0) return { on: equal(near, far) };
  if (!own.through) return { on: equal(far, near, far.model.relations[own.back]) };

  const alias = `${far.alias}_link`;
  const end = (row: AliasedRow, column: string): Sql =>
    sql`${identifier(alias)}."${raw(column)}" = ${columnOf(row, row.model.key[0]!)}`;
  const { column } = own.through;
  return {
    on: sql`${end(near, column)} AND ${end(far, column === "A" ? "B" : "A")}`,
    through: { table: tableOf(own.through), alias },
  };
}
