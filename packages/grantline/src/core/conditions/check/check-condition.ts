import { isExact } from "../../catalog/attributes.ts";
import { canonicalUuid } from "../../catalog/column-kinds.ts";
import type { Condition, Scalar } from "../../snapshot/format.ts";
import { CASBIN_GRAMMAR, parseExpression, type Grammar } from "../../syntax/expression.ts";
import { ExpressionError, type Syntax } from "../../syntax/syntax.ts";
import { suggest } from "../../utilities/suggest.ts";
import { checkGivenTest } from "./check-given.ts";
import {
  assertComparableColumns,
  checkRelationCall,
  isRelationCall,
  type CheckInner,
} from "./check-relation.ts";
import { assertFitsJson, withExactNumbers } from "./exact-operands.ts";
import { and, compare, isIn, isVariable, not, or, partsOf, sameOperand } from "../logic.ts";
import {
  guardedPath,
  isNull,
  STORED,
  typeOperand,
  WRITTEN,
  type Dialect,
  type Scope,
  type Typed,
} from "./operands.ts";
import { isTime } from "../time.ts";

const WRITTEN_GRAMMAR: Grammar = {
  maxLength: 4_000,
  maxDepth: 32,
  binaryWords: { "=>": 0.5, or: 1, and: 2, in: 7 },
  unaryWords: { not: 1 },
};

// Outside a string these change how Casbin reads the row, or how it finds `r.` in it.
const MISREAD_BY_CASBIN = /[,;[\\\r\n]|""|^\s*"|[?:]r\./;

/** Parses and type-checks a condition as people write it. */
export function readWrittenCondition(text: string, scope: Scope): Condition {
  return checker(scope, WRITTEN)(parseExpression(text, WRITTEN_GRAMMAR), new Set(), false);
}

/**
 * Parses and type-checks a stored condition. It accepts only what Casbin decides alike. `ifUnknown`
 * is what a test must give where the request lacks a value: true in a deny.
 */
export function readStoredCondition(text: string, scope: Scope, ifUnknown = false): Condition {
  const syntax = parseExpression(text, CASBIN_GRAMMAR);
  const misread = text.search(MISREAD_BY_CASBIN);
  if (misread >= 0) throw new ExpressionError("Casbin would misread this.", misread);
  return checker(scope, STORED)(syntax, new Set(), ifUnknown);
}

type Check = (node: Syntax, present: ReadonlySet<string>, ifUnknown: boolean) => Condition;

function innerChecker(ifUnknown: boolean): CheckInner {
  return (inner, scope, dialect) =>
    typeof inner === "string"
      ? readStoredCondition(inner, scope, ifUnknown)
      : checker(scope, dialect)(inner, new Set(), ifUnknown);
}

function checker(scope: Scope, dialect: Dialect): Check {
  const check: Check = (node, present, ifUnknown) => {
    switch (node.kind) {
      case "not":
        return not(check(node.operand, present, !ifUnknown));
      case "or":
        return or(node.parts.map((part) => check(part, present, ifUnknown)));
      case "and": {
        const proven = new Set(present);
        const parts = node.parts.map((part) => {
          const condition = check(part, proven, ifUnknown);
          const tested = testedNotNull(part);
          if (tested) proven.add(tested);
          return condition;
        });
        return withoutImpliedNullTests(and(parts));
      }
      case "binary":
        return checkBinary(node, present);
      default: {
        if (isRelationCall(node, dialect))
          return checkRelationCall(node, scope, dialect, innerChecker(ifUnknown));
        const given =
          dialect.stored &&
          checkGivenTest(node, ifUnknown, (test, marks) =>
            check(test, new Set([...present, ...marks]), ifUnknown),
          );
        if (given) return given;
        const { operand, attribute, label } = typeOperand(node, scope, dialect, present);
        // Casbin throws when a condition's value is null.
        const plain = !attribute?.list && !(dialect.stored && attribute?.nullable);
        if (attribute?.type === "boolean" && plain) return compare("eq", operand, true);
        throw new ExpressionError(`${label} is not a test. Compare it, as in "a == b".`, node.at);
      }
    }
  };

  function checkBinary(node: Syntax & { kind: "binary" }, present: ReadonlySet<string>): Condition {
    const type = (side: Syntax): Typed => typeOperand(side, scope, dialect, present);
    const { operator } = node;
    if (operator === "in") return checkMembership(type(node.left), node.right, type);
    if (!/^([=!]==?|[<>]=?)$/.test(operator)) {
      const choices = "==, !=, <, <=, >, >=, in, and, or, not";
      throw new ExpressionError(`"${operator}" is not an operator here. Use ${choices}.`, node.at);
    }
    const [left, right] = withExactNumbers(type(node.left), type(node.right), dialect);
    assertComparable(left, right, dialect);
    assertComparableColumns(left, right, scope);
    if (operator.startsWith("=")) return compare("eq", left.operand, right.operand);
    if (operator.startsWith("!")) return not(compare("eq", left.operand, right.operand));

    assertOrdered(left, present, dialect);
    assertOrdered(right, present, dialect);
    const [lower, higher] = operator.startsWith("<") ? [left, right] : [right, left];
    return compare(operator.endsWith("=") ? "le" : "lt", lower.operand, higher.operand);
  }

  function checkMembership(item: Typed, list: Syntax, type: (node: Syntax) => Typed): Condition {
    if (list.kind === "list") {
      if (list.items.length === 0) throw new ExpressionError("this list is empty.", list.at);
      const values = list.items.map(type).map((written): Scalar => {
        const [, member] = withExactNumbers(item, written, dialect);
        assertComparable(item, member, dialect);
        if (!isVariable(member.operand)) return member.operand;
        throw new ExpressionError('a list holds plain values only. Use "or".', member.at);
      });
      return isIn(item.operand, values);
    }
    const whole = type(list);
    const { operand, attribute, label, at } = whole;
    if (!attribute?.list || !isVariable(operand)) {
      throw new ExpressionError(`${label} is not a list. Write one as ['a', 'b'].`, at);
    }
    const member = { ...whole, attribute: { ...attribute, list: false } };
    const [value] = withExactNumbers(item, member, dialect);
    assertComparable(value, member, dialect);
    assertComparableColumns(value, member, scope);
    if (operand[0] === "user") return ["has", value.operand, operand[1]];
    if (value.operand === null) throw new ExpressionError("no list holds null.", value.at);
    // Casbin throws on `in null`.
    if (dialect.stored && !whole.inItems) throw new ExpressionError(`write items(${label}).`, at);
    return ["contains", operand, value.operand];
  }

  return check;
}

function testedNotNull(node: Syntax): string | undefined {
  const isTest = node.kind === "binary" && node.operator.startsWith("!=") && isNull(node.right);
  return isTest ? guardedPath(node.left)?.path : undefined;
}

/** An ordering is false on null already, so the stored form's null tests add nothing. */
function withoutImpliedNullTests(condition: Condition): Condition {
  const parts = partsOf("and", condition);
  const ordered = parts.flatMap((part) =>
    typeof part !== "boolean" && (part[0] === "lt" || part[0] === "le") ? [part[1], part[2]] : [],
  );
  return and(
    parts.filter((part) => {
      const test = not(part);
      const isNullTest = typeof test !== "boolean" && test[0] === "eq" && test[2] === null;
      return !(isNullTest && ordered.some((operand) => sameOperand(operand, test[1])));
    }),
  );
}

function kindOf({ attribute }: Typed): string {
  if (attribute?.list) return "a list";
  const type = attribute?.type === "integer" || isExact(attribute) ? "number" : attribute?.type;
  return type === "string" ? "text" : `a ${type}`;
}

function assertComparable(left: Typed, right: Typed, dialect: Dialect): void {
  const refuse = (problem: string): never => {
    throw new ExpressionError(problem, right.at);
  };
  for (const [side, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const value = other.operand;
    if (side.attribute?.list) refuse(`${side.label} is a list. Write "… in ${side.label}".`);
    if (value === null) {
      // A stored test stays valid if its column later becomes required.
      if (side.attribute?.nullable === false && !dialect.stored)
        refuse(`${side.label} is never null.`);
      return;
    }
    assertFitsJson(side, other);
    const values = side.attribute?.values;
    if (values && typeof value === "string" && !values.includes(value)) {
      refuse(`${side.label} is never ${other.label}. ${suggest(value, values)}`);
    }
    if (side.attribute?.column === "uuid" && typeof value === "string") {
      const uuid = canonicalUuid(value);
      // A share stores its sharer's attributes, which need not be uuids.
      if (uuid === undefined && !dialect.stored) refuse(`${other.label} is not a uuid.`);
      if (uuid !== undefined && uuid !== value) refuse(`write ${other.label} as '${uuid}'.`);
    }
    if (dialect.stored && side.attribute?.type === "date" && typeof value === "number") {
      if (!isTime(value)) refuse(`${other.label} is not a time in milliseconds.`);
      return;
    }
  }
  if (!left.attribute || !right.attribute) return;
  if (left.attribute.type === "relation" || right.attribute.type === "relation") {
    refuse("a relation can be compared only with null. Compare one of its attributes.");
  }
  if (kindOf(left) !== kindOf(right)) {
    const hint = [left, right].some((it) => kindOf(it) === "a date")
      ? "Write a date as date('2027-01-31')."
      : "Compare values of one type.";
    refuse(`${left.label} is ${kindOf(left)}, but ${right.label} is ${kindOf(right)}. ${hint}`);
  }
}

function assertOrdered(side: Typed, present: ReadonlySet<string>, dialect: Dialect): void {
  // Text has no order that JavaScript and every PostgreSQL collation agree on.
  if (kindOf(side) !== "a number" && kindOf(side) !== "a date") {
    throw new ExpressionError(`${side.label} has no order. Use "==" or "in".`, side.at);
  }
  // To Casbin, null is less than 5.
  if (dialect.stored && side.attribute?.nullable && !present.has(side.label)) {
    throw new ExpressionError(`test ${side.label} for null first.`, side.at);
  }
}
