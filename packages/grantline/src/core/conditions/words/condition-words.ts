import type { Condition, Operand, RelationTest, Test } from "../../snapshot/format.ts";
import { isSide } from "../before-after.ts";
import { isRelationTest, isVariable, not, testsOf } from "../logic.ts";
import { attributeOf, type Scope } from "../check/operands.ts";
import { isExactVariable } from "../print-condition.ts";
import {
  isRowVariable,
  itemIndex,
  resourceAt,
  scopeInside,
  type RowVariable,
} from "../relations.ts";
import { timeInWords } from "./time-words.ts";
import { lastStepInWords, rowInWords, variableInWords } from "./variable-words.ts";

const MAX_LISTED = 10;

interface Setting {
  scope: Scope;
  timeZone: string | undefined;
  /** Whether more may follow, so that a part with no end of its own needs brackets. */
  isNested: boolean;
}

/** A condition in plain words: "the author is them and the status is “draft”". */
export function conditionInWords(condition: Condition, scope: Scope, timeZone?: string): string {
  return inWords(condition, { scope, timeZone, isNested: false });
}

export function listInWords(items: readonly string[], joiner: "and" | "or"): string {
  const shown =
    items.length > MAX_LISTED
      ? [...items.slice(0, MAX_LISTED), `${items.length - MAX_LISTED} more`]
      : items;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(", ")} ${joiner} ${shown.at(-1)}`
    : shown.join();
}

function inWords(condition: Condition, setting: Setting): string {
  if (typeof condition === "boolean") return condition ? "always" : "never";
  const nested = { ...setting, isNested: true };
  switch (condition[0]) {
    case "and":
    case "or": {
      const text = condition[1].map((part) => inWords(part, nested)).join(` ${condition[0]} `);
      return setting.isNested ? `(${text})` : text;
    }
    case "not": {
      const [, inner] = condition;
      const [test] = testsOf(inner);
      return test === inner
        ? testInWords(test, false, setting)
        : `it is not so that ${inWords(inner, nested)}`;
    }
    default:
      return testInWords(condition, true, setting);
  }
}

function relationInWords(test: RelationTest, holds: boolean, setting: Setting): string {
  const { scope } = setting;
  const variable = test[1] as RowVariable;
  if (test[0] === "can") {
    const { label } = resourceAt(variable, scope).labels.actions.get(test[2])!;
    return `they ${holds ? "can" : "cannot"} ${label} ${rowInWords(variable, scope)}`;
  }
  const [row, rows] = lastStepInWords(variable, scope);
  const [, , inner] = test;
  const isEvery = !holds && typeof inner !== "boolean" && inner[0] === "not";
  const which = isEvery ? `only ${rows}, if any,` : `${holds ? "some" : "no"} ${rows}`;
  if (inner === true) return `${row} has ${which}`;
  const inside = { ...setting, scope: scopeInside(test, scope), isNested: false };
  const text = `${row} has ${which} where ${inWords(isEvery ? not(inner) : inner, inside)}`;
  return setting.isNested ? `(${text})` : text;
}

function testInWords(test: Test, holds: boolean, setting: Setting): string {
  if (isRelationTest(test)) return relationInWords(test, holds, setting);
  const { scope, timeZone } = setting;
  const is = holds ? "is" : "is not";
  const value = (operand: Operand, other: Operand): string => {
    if (isVariable(operand))
      return operand.join() === "user,id" ? "them" : variableInWords(operand, scope);
    if (operand === null) return "empty";
    if (typeof operand === "string" && !isExactVariable(other, scope)) return `“${operand}”`;
    return typeof operand === "number" && isDate(other, scope)
      ? timeInWords(operand, timeZone)
      : String(operand);
  };
  const subject = (operand: Operand, other: Operand): string =>
    isVariable(operand) ? variableInWords(operand, scope) : value(operand, other);

  switch (test[0]) {
    case "ask":
      return "the server agrees";
    case "has": {
      const list = ["user", test[2]] as const;
      return `${subject(test[1], list)} ${is} one of ${variableInWords(list, scope)}`;
    }
    case "contains":
      return `${subject(test[2], test[1])} ${is} one of ${variableInWords(test[1], scope)}`;
    case "in":
      return `${variableInWords(test[1], scope)} ${is} ${listInWords(
        test[2].map((it) => value(it, test[1])),
        "or",
      )}`;
    default: {
      const [kind, low, high] = test;
      if (isVariable(low) && isSide(low) && low[1] === "")
        return `it ${holds ? "is not" : "is"} an update`;
      const isFlipped = placeOf(high) < placeOf(low);
      const [left, right] = isFlipped ? [high, low] : [low, high];
      const relation =
        kind === "eq" ? "" : ORDER[isDate(left, scope) ? "date" : "number"][kind][+isFlipped];
      return (
        flagInWords(left, right, holds, scope) ??
        `${subject(left, right)} ${is} ${relation}${value(right, left)}`
      );
    }
  }
}

/** A comparison starts with what it is most about. */
function placeOf(operand: Operand): number {
  if (!isVariable(operand)) return 3;
  return itemIndex(operand) >= 0 ? 0 : operand[0] === "record" ? 1 : 2;
}

/** "it is private" for `record.isPrivate`, where "the is private is true" would not read. */
function flagInWords(
  flag: Operand,
  value: Operand,
  holds: boolean,
  scope: Scope,
): string | undefined {
  if (!isVariable(flag) || !isRowVariable(flag) || typeof value !== "boolean") return undefined;
  const [row, label] = lastStepInWords(flag, scope);
  if (!/^(is|can) /.test(label)) return undefined;
  // "Not true" takes in an empty value, and "false" does not.
  if (!value && attributeOf(flag, scope)?.nullable)
    return `“${label}” ${holds ? "is" : "is not"} false for ${row}`;
  return `${row} ${value === holds ? label : label.replace(/^is/, "is not").replace(/^can/, "cannot")}`;
}

const ORDER = {
  number: { lt: ["less than ", "more than "], le: ["at most ", "at least "] },
  date: { lt: ["before ", "after "], le: ["at or before ", "at or after "] },
};

function isDate(operand: Operand, scope: Scope): boolean {
  return isVariable(operand) && attributeOf(operand, scope)?.type === "date";
}
