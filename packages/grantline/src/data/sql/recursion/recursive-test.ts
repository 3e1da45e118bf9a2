// Recursion has the least meaning: a row has an action only by a finite chain. Each form of it
// starts from nothing and adds rows until no more come, so a cycle in the data gives nothing and ends.
import type { RecordAction } from "../../../core/conditions/relations.ts";
import type { Sql } from "../statement.ts";
import type { ConditionSql, Row } from "../conditions/condition-sql.ts";
import { asLinear, type Linear } from "./linear-steps.ts";
import { Rounds } from "./rounds.ts";
import { Walk } from "./walk.ts";

/** Up to this many rows, walking up from each beats finding all on which the action is allowed. */
export const FEW = 200;

/** True where one of some actions that recurse together is allowed on a row. */
export function recursiveTest(
  builder: ConditionSql,
  cycle: readonly RecordAction[],
  wanted: RecordAction,
  row: Row,
): Sql {
  const form = walkOf(builder, cycle) ?? new Rounds(builder, cycle);
  return builder.options.isForFew ? form.upFrom(wanted, row) : form.downTo(wanted, row);
}

/** Nothing if some action of the cycle needs two recursive answers at once. */
export function walkOf(builder: ConditionSql, cycle: readonly RecordAction[]): Walk | undefined {
  const { schema } = builder.permissions;
  const rules = cycle.map((it) =>
    asLinear(builder.definitionOf(it), { schema, resource: it.resource, fields: [] }, cycle),
  );
  return rules.includes(undefined) ? undefined : new Walk(builder, cycle, rules as Linear[]);
}
