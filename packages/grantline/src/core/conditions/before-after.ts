import type { Condition, Operand, Test, Variable } from "../snapshot/format.ts";
import {
  compare,
  isRelationTest,
  isVariable,
  mapTests,
  not,
  substitute,
  variablesOf,
} from "./logic.ts";
import type { RowVariable } from "./relations.ts";

// An update is decided twice: with the old row as the record, and then with the new one. `before`
// and `after` are the same two rows both times, and null in every other check. So a rule that reads
// them allows the whole update or none of it, and cannot supply one half for another rule's other.

export type Side = "before" | "after";
type SideVariable = Extract<Variable, readonly [Side, string]>;

export const SIDES = ["before", "after"] as const;

export const NO_UPDATE = compare("eq", ["before", ""], null);
export const IS_UPDATE = not(NO_UPDATE);

export function isSide(variable: Variable): variable is SideVariable {
  return variable[0] === "before" || variable[0] === "after";
}

export function readsUpdate(condition: Condition): boolean {
  return variablesOf(condition).some(isSide);
}

/** What a condition says in a plain check, a filter or a snapshot. */
export function outsideUpdate(condition: Condition): Condition {
  return substitute(condition, (it) => (isSide(it) ? null : undefined));
}

/** What it says when both rows are there. */
export function insideUpdate(condition: Condition): Condition {
  return substitute(condition, (it) => (isSide(it) && it[1] === "" ? true : undefined));
}

/** What it says in each of the three checks that can be made of it. */
export function inEachCheck(condition: Condition): Condition[] {
  const inside = insideUpdate(condition);
  return [outsideUpdate(condition), ...SIDES.map((side) => withRow(inside, "record", side))];
}

/** Reads from one row what a condition reads from another. */
export function withRow(
  condition: Condition,
  from: RowVariable[0],
  to: RowVariable[0],
  prefix = "",
): Condition {
  const moved = (operand: Operand): Operand =>
    isVariable(operand) && operand[0] === from && operand[1] ? [to, prefix + operand[1]] : operand;
  return mapTests(condition, (test) => {
    if (isRelationTest(test)) {
      const [kind, path = ""] = test[1];
      const start: Variable = kind === from ? [to, prefix + path] : test[1];
      return test[0] === "can"
        ? ["can", start, test[2]]
        : ["some", start, withRow(test[2], from, to, prefix)];
    }
    // The values of an `in` are a list too, and could pass for a variable.
    const [kind, ...operands] = test;
    const parts = test[0] === "in" ? [moved(test[1]), test[2]] : (operands as Operand[]).map(moved);
    return [kind, ...parts] as unknown as Test;
  });
}
