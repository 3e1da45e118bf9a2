import { isExact } from "../catalog/attributes.ts";
import type { Condition, Operand, RelationTest, Test } from "../snapshot/format.ts";
import { isRelationTest, isVariable, not, variablesOf } from "./logic.ts";
import {
  attributeOf,
  optionalSteps,
  spell,
  STORED,
  WRITTEN,
  type Scope,
} from "./check/operands.ts";
import { ITEMS, scopeInside } from "./relations.ts";
import { innerConditionText, storedText } from "./stored-text.ts";
import { neededFor } from "./unknown-values.ts";

interface Style {
  and: string;
  or: string;
  not: string;
  /** Prints an operand. The other side of the comparison tells a date from a number. */
  operand(operand: Operand, other: Operand): string;
  /** `isUnderNot` counts the negations over it, and `isNegated` is its own. */
  relation(test: RelationTest, isNegated: boolean, isUnderNot: boolean): string;
  test(test: Test): string | undefined;
  /** Says what a test gives where the request lacks a value. */
  given?(test: Test, text: string, isUnderNot: boolean): string;
}

/** A condition as people read and write it. */
export function writtenCondition(condition: Condition, scope: Scope): string {
  const operand: Style["operand"] = (value, other) => {
    if (isVariable(value)) return spell(value, WRITTEN);
    if (typeof value === "string")
      return isExactVariable(other, scope) ? value : writtenText(value);
    const isDate = isVariable(other) && attributeOf(other, scope)?.type === "date";
    return isDate && value !== null ? writtenDate(new Date(value as number)) : String(value);
  };
  return print(condition, {
    and: " and ",
    or: " or ",
    not: "not ",
    operand,
    relation(test, isNegated) {
      const start = spell(test[1], WRITTEN);
      if (test[0] === "can") {
        const text = `${start}.can(${writtenText(test[2])})`;
        return isNegated ? `not ${text}` : text;
      }
      const isEvery = isNegated && typeof test[2] !== "boolean" && test[2][0] === "not";
      const inner = isEvery ? not(test[2]) : test[2];
      const name = WRITTEN[ITEMS[scope.items?.length ?? 0]!];
      const arrow = `${name} => ${writtenCondition(inner, scopeInside(test, scope))}`;
      const operator = isEvery ? "every" : isNegated ? "none" : "some";
      return `${start}.${operator}(${inner === true ? "" : arrow})`;
    },
    test(test) {
      if (test[0] !== "in") return undefined;
      const [, variable, values] = test;
      const members = values.map((value) => operand(value, variable));
      return `${operand(variable, null)} in [${members.join(", ")}]`;
    },
  });
}

export function isExactVariable(operand: Operand, scope: Scope): boolean {
  return isVariable(operand) && isExact(attributeOf(operand, scope));
}

export function writtenText(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}

export function writtenDate(date: Date): string {
  return `date('${date.toISOString()}')`;
}

/** A condition in Casbin's language, with every null test spelled out. */
export function storedCondition(condition: Condition, scope: Scope, ifUnknown = false): string {
  const plain = (value: Operand): string => {
    if (!isVariable(value)) return typeof value === "string" ? storedText(value) : String(value);
    const absent = optionalSteps(value, scope).map((step) => `${spell(step, STORED)} == null`);
    const name = spell(value, STORED);
    return absent.length > 0 ? `(${absent.join(" || ")} ? null : ${name})` : name;
  };
  const operand: Style["operand"] = (value, other) => {
    const sides = [value, other];
    if (sides.includes(null) || !sides.some((it) => isExactVariable(it, scope)))
      return plain(value);
    return `exact(${plain(isVariable(value) ? value : String(value))})`;
  };
  return print(condition, {
    and: " && ",
    or: " || ",
    not: "!",
    operand,
    given(test, text, isUnderNot) {
      const needed = variablesOf(test).map(neededFor);
      const absent = new Set(needed.flatMap((it) => (it ? `${spell(it, STORED)} == null` : [])));
      if (absent.size === 0) return text;
      return `(${[...absent].join(" || ")} ? ${ifUnknown !== isUnderNot} : ${text})`;
    },
    relation(test, isNegated, isUnderNot) {
      const inside = ifUnknown !== (isNegated !== isUnderNot);
      const argument =
        test[0] === "can"
          ? storedText(test[2])
          : innerConditionText(storedCondition(test[2], scopeInside(test, scope), inside));
      return `${isNegated ? "!" : ""}${test[0]}(${plain(test[1])})(${argument})`;
    },
    test(test) {
      switch (test[0]) {
        case "in":
          return `(${test[2].map((value) => `${operand(test[1], value)} == ${operand(value, test[1])}`).join(" || ")})`;
        case "has":
          return `(${comparison(test, { operand })})`;
        case "contains":
          return `(${operand(test[2], test[1])} in items(${operand(test[1], test[2])}))`;
        case "lt":
        case "le": {
          const guards = [test[1], test[2]]
            .filter((side) => isVariable(side) && attributeOf(side, scope)?.nullable)
            .map((side) => `${plain(side)} != null && `);
          return guards.length > 0
            ? `(${guards.join("")}${comparison(test, { operand })})`
            : undefined;
        }
        default:
          return undefined;
      }
    },
  });
}

function print(condition: Condition, style: Style, nested = false, isUnderNot = false): string {
  if (typeof condition === "boolean") return String(condition);
  const given = (test: Test, text: string): string => style.given?.(test, text, isUnderNot) ?? text;
  switch (condition[0]) {
    case "and":
    case "or": {
      const parts = condition[1].map((part) => print(part, style, true, isUnderNot));
      const text = parts.join(style[condition[0]]);
      return nested ? `(${text})` : text;
    }
    case "not": {
      const [, inner] = condition;
      if (typeof inner !== "boolean" && inner[0] === "eq")
        return given(inner, comparison(inner, style, "!="));
      if (typeof inner !== "boolean" && (inner[0] === "some" || inner[0] === "can"))
        return style.relation(inner, true, isUnderNot);
      return `${style.not}(${print(inner, style, false, !isUnderNot)})`;
    }
    case "some":
    case "can":
      return style.relation(condition, false, isUnderNot);
    default:
      return given(condition, style.test(condition) ?? comparison(condition, style));
  }
}

const SYMBOLS = { eq: "==", lt: "<", le: "<=" };

function comparison(test: Test, { operand }: Pick<Style, "operand">, symbol?: string): string {
  if (test[0] === "has") {
    const list = ["user", test[2]] as const;
    return `${operand(test[1], list)} in ${operand(list, test[1])}`;
  }
  if (test[0] === "contains") return `${operand(test[2], test[1])} in ${operand(test[1], null)}`;
  if (test[0] === "in" || test[0] === "ask" || isRelationTest(test))
    throw new Error(`"${test[0]}" is not a comparison.`);
  const [kind, left, right] = test;
  if (isVariable(left)) {
    return `${operand(left, right)} ${symbol ?? SYMBOLS[kind]} ${operand(right, left)}`;
  }
  return `${operand(right, left)} ${SYMBOLS[kind].replace("<", ">")} ${operand(left, right)}`;
}
