import type { Condition, Operand, Test, Variable } from "../snapshot/format.ts";
import { isSide } from "./before-after.ts";
import { isVariable, testsOf } from "./logic.ts";
import { attributeOf, type Scope } from "./operands.ts";
import { isExactVariable } from "./print-condition.ts";
import { scopeInside } from "./relations.ts";

const MAX_LISTED = 10;
const OWNERS = {
  record: "the",
  user: "their",
  before: "the earlier",
  after: "the new",
  item1: "its",
  item2: "its",
  item3: "its",
  item4: "its",
};

/** A condition in plain words: "the author is them and the status is “draft”". */
export function conditionInWords(condition: Condition, scope: Scope, isNested = false): string {
  if (typeof condition === "boolean") return condition ? "always" : "never";
  switch (condition[0]) {
    case "and":
    case "or": {
      const text = condition[1]
        .map((part) => conditionInWords(part, scope, true))
        .join(` ${condition[0]} `);
      return isNested ? `(${text})` : text;
    }
    case "not": {
      const [, inner] = condition;
      const [test] = testsOf(inner);
      return test === inner
        ? testInWords(test, scope, "is not")
        : `it is not so that ${conditionInWords(inner, scope, true)}`;
    }
    default:
      return testInWords(condition, scope, "is");
  }
}

/** "the category’s owner" for `record.category.ownerId`, and "their teams" for `user.teamIds`. */
export function variableInWords([kind, path = ""]: Variable): string {
  if (kind === "now" || kind === "field") return kind === "now" ? "the time" : "the field";
  return `${OWNERS[kind]} ${path.split(".").map(nameInWords).join("’s ")}`;
}

function nameInWords(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, "$1 $2").replaceAll("_", " ");
  return words.toLowerCase().replace(/(?<=\S) id(s?)$/, "$1");
}

/** Always in UTC, so that two readers mean the same moment. */
export function timeInWords(time: number): string {
  const [day, clock = ""] = new Date(time).toISOString().split("T");
  return `${day} ${clock.replace(/(:00)?\.000Z$|Z$/, "")} UTC`;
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

function testInWords(test: Test, scope: Scope, is: "is" | "is not"): string {
  const value = (operand: Operand, other: Operand): string => {
    if (isVariable(operand))
      return operand.join() === "user,id" ? "them" : variableInWords(operand);
    if (operand === null) return "empty";
    if (typeof operand === "string" && !isExactVariable(other, scope)) return `“${operand}”`;
    return typeof operand === "number" && isDate(other, scope)
      ? timeInWords(operand)
      : String(operand);
  };
  const subject = (operand: Operand, other: Operand): string =>
    isVariable(operand) ? variableInWords(operand) : value(operand, other);

  switch (test[0]) {
    case "ask":
      return "the server agrees";
    case "can": {
      const [, variable, action] = test;
      const what = variable[1] ? variableInWords(variable) : "it";
      return `they ${is === "is" ? "can" : "cannot"} ${action === "show" ? "see" : action} ${what}`;
    }
    case "some": {
      const which = `${is === "is" ? "one" : "none"} of ${variableInWords(test[1])}`;
      if (test[2] === true) return `there is ${which}`;
      return `for ${which}, ${conditionInWords(test[2], scopeInside(test, scope), true)}`;
    }
    case "has": {
      const list = ["user", test[2]] as const;
      return `${subject(test[1], list)} ${is} one of ${variableInWords(list)}`;
    }
    case "contains":
      return `${subject(test[2], test[1])} ${is} one of ${variableInWords(test[1])}`;
    case "in":
      return `${variableInWords(test[1])} ${is} ${listInWords(
        test[2].map((it) => value(it, test[1])),
        "or",
      )}`;
    default: {
      const [kind, low, high] = test;
      if (isVariable(low) && isSide(low) && low[1] === "")
        return `it ${is === "is" ? "is not" : "is"} an update`;
      const isFlipped =
        !isVariable(low) || (low[0] !== "record" && isVariable(high) && high[0] === "record");
      const [left, right] = isFlipped ? [high, low] : [low, high];
      const relation =
        kind === "eq" ? "" : ORDER[isDate(left, scope) ? "date" : "number"][kind][+isFlipped];
      return `${subject(left, right)} ${is} ${relation}${value(right, left)}`;
    }
  }
}

const ORDER = {
  number: { lt: ["less than ", "more than "], le: ["at most ", "at least "] },
  date: { lt: ["before ", "after "], le: ["at or before ", "at or after "] },
};

function isDate(operand: Operand, scope: Scope): boolean {
  return isVariable(operand) && attributeOf(operand, scope)?.type === "date";
}
