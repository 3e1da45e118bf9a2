import { nameOfAction, type RecordAction } from "../../../core/conditions/relations.ts";
import { columnOf } from "../joins.ts";
import type { Sql } from "../statement.ts";
import type { ConditionSql, Join, Row, Rows } from "../conditions/condition-sql.ts";
import type { Step } from "./linear-steps.ts";

/** A step as one join, from the row that gets an action to the row that gives it. */
export interface Edge {
  near: [RecordAction, Row];
  far: [RecordAction, Row];
  join: Join;
  /** The same join short of its last table, if the row before holds the far row's key. */
  withoutFar: (Pick<Join, "from" | "on"> & { key: Sql[] }) | undefined;
}

export function edgeOf(builder: ConditionSql, action: RecordAction, step: Step): Edge {
  const join = builder.table(action.resource);
  const start = join.row;
  const items: Row[] = [];
  join.on.push(builder.readable(action, start));
  let farKey: Sql[] | undefined;
  for (const { guard, test } of step) {
    const rows: Rows = { record: start, items: [...items] };
    const { from, on, row, heldKey } = builder.joinOf(test, rows);
    join.from.push(...from);
    join.on.push(builder.where(guard, rows), ...on);
    farKey = heldKey;
    items.push((join.row = row));
  }
  const giving = { action: step.at(-1)!.test[2] as string, resource: join.row.resource };
  const withoutFar = farKey && {
    from: join.from.slice(0, -1),
    on: join.on.slice(0, -1),
    key: farKey,
  };
  return { near: [action, start], far: [giving, join.row], join, withoutFar };
}

/** An action's number among those that recurse together, or -1. */
export function placeIn(cycle: readonly RecordAction[], action: RecordAction): number {
  return cycle.map(nameOfAction).indexOf(nameOfAction(action));
}

export function keyOf(row: Row): Sql[] {
  return row.resource.key.map((field) => columnOf(row, field));
}
