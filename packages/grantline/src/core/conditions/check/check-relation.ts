import type { Resource } from "../../catalog/types.ts";
import type { Condition, Variable } from "../../snapshot/format.ts";
import { ExpressionError, type Syntax } from "../../syntax/syntax.ts";
import { quoted, suggest } from "../../utilities/suggest.ts";
import { isVariable, not, some } from "../logic.ts";
import {
  assertGuarded,
  guardedPath,
  rowsIn,
  spell,
  type Dialect,
  type Scope,
  type Typed,
} from "./operands.ts";
import {
  isRowVariable,
  itemIndex,
  ITEMS,
  resourceAt,
  scopeInside,
  type RowVariable,
} from "../relations.ts";
import { decodeInnerCondition } from "../stored-text.ts";

type Call = Syntax & { kind: "call" };

/** Checks the condition inside a `some`. In the stored form it is text. */
export type CheckInner = (inner: Syntax | string, scope: Scope, dialect: Dialect) => Condition;

const NEEDS_FOLLOWS = "Add it to `follows`, in a catalog on the generated schema.";

export function isRelationCall(node: Syntax, { stored }: Dialect): node is Call {
  if (node.kind !== "call") return false;
  return (stored ? /^(some|can)$/ : /\.(some|none|every|can)$/).test(node.name);
}

/** `record.editors.some(it => …)` and `record.folder.can('show')`, or their stored forms. */
export function checkRelationCall(
  node: Call,
  scope: Scope,
  dialect: Dialect,
  checkInner: CheckInner,
): Condition {
  const { at } = node;
  const operator = node.name.split(".").at(-1)!;
  const [subject, argument, extra] = dialect.stored
    ? node.args
    : [{ at, kind: "path", path: node.name.slice(0, -operator.length - 1) } as const, ...node.args];
  const guarded = subject && guardedPath(subject);
  if (!guarded || extra) throw new ExpressionError(`${operator}(…) is not complete.`, at);
  const variable = relationNamed(guarded.path, operator === "can", at, scope, dialect);
  if (dialect.stored) assertGuarded(variable, guarded.tested, at, scope);
  if (operator === "can") return checkCan(variable, argument, at, scope);

  const depth = scope.items?.length ?? 0;
  if (depth === ITEMS.length)
    throw new ExpressionError(`relations can nest ${ITEMS.length} levels.`, at);
  const inside = scopeInside(["some", variable, true], scope);
  if (dialect.stored) {
    const text = argument?.kind === "literal" && decodeInnerCondition(argument.value);
    if (!text) throw new ExpressionError("some(…) takes a condition in quotes.", at);
    return some(variable, checkInner(text, inside, dialect));
  }
  const inner =
    (argument === undefined && operator !== "every") ||
    checkArrow(argument, at, inside, dialect, checkInner);
  if (operator === "some") return some(variable, inner);
  return not(some(variable, operator === "every" ? not(inner) : inner));
}

function checkArrow(
  arrow: Syntax | undefined,
  at: number,
  inside: Scope,
  dialect: Dialect,
  checkInner: CheckInner,
): Condition {
  if (arrow?.kind !== "binary" || arrow.operator !== "=>" || arrow.left.kind !== "path")
    throw new ExpressionError("name the related row, as in (it => it.userId == user.id).", at);
  const name = arrow.left.path;
  if (/\.|^(record|before|after|user|context|tenant|now|field)$/.test(name))
    throw new ExpressionError(`a related row cannot be called ${quoted(name)}.`, arrow.at);
  const names = { ...dialect };
  // An inner name hides an outer one, as in JavaScript.
  for (const item of ITEMS) if (names[item] === name) names[item] = `(outer ${name})`;
  names[ITEMS[inside.items!.length - 1]!] = name;
  return checkInner(arrow.right, inside, names);
}

function checkCan(
  variable: RowVariable,
  argument: Syntax | undefined,
  at: number,
  scope: Scope,
): Condition {
  const { name, actions, decided } = resourceAt(variable, scope);
  const action = argument?.kind === "literal" ? argument.value : undefined;
  if (typeof action !== "string")
    throw new ExpressionError("can(…) takes an action in quotes, such as 'show'.", at);
  if (!actions.includes(action))
    throw new ExpressionError(
      `${quoted(action)} is not an action on the records of ${name}. ${suggest(action, actions)}`,
      at,
    );
  if (decided?.includes(action))
    throw new ExpressionError(`${quoted(action)} has a decider, which a rule cannot ask.`, at);
  if (variable[1] === "" && itemIndex(variable) < 0 && scope.items?.length)
    throw new ExpressionError("ask about the record itself outside some, none and every.", at);
  return ["can", variable, action];
}

function relationNamed(
  name: string,
  isToOne: boolean,
  at: number,
  scope: Scope,
  dialect: Dialect,
): RowVariable {
  const among = (pathsOf: (resource: Resource) => string[]): Map<string, RowVariable> =>
    new Map(
      rowsIn(scope).flatMap(([kind, resource]) =>
        pathsOf(resource).map((path) => [spell([kind, path], dialect), [kind, path]] as const),
      ),
    );
  const toMany = among(({ lists }) => [...lists.keys()]);
  const toOne = among(({ attributes, asksDatabase }) => [
    "",
    ...[...attributes].flatMap(([path, { type }]) =>
      asksDatabase && type === "relation" ? [path] : [],
    ),
  ]);
  const [wanted, other] = isToOne ? [toOne, toMany] : [toMany, toOne];
  const found = wanted.get(name);
  if (found) return found;
  const hint = !scope.resource
    ? "This rule has no record: choose one resource, and an action on its records."
    : !other.has(name)
      ? `${NEEDS_FOLLOWS} ${suggest(name, wanted.keys())}`
      : isToOne
        ? `Write ${name}.some(it => it.can('…')).`
        : "Read its attributes with a dot.";
  const kind = isToOne ? "one record" : "a to-many relation";
  throw new ExpressionError(`${quoted(name)} is not ${kind} that rules may read. ${hint}`, at);
}

/** Refuses two columns that a list could not compare as a check does. */
export function assertComparableColumns(left: Typed, right: Typed, scope: Scope): void {
  const [a, b] = [left.operand, right.operand];
  if (!isVariable(a) || !isVariable(b) || !isRowVariable(a) || !isRowVariable(b)) return;
  // The two rows of an update are compared in memory alone.
  if (a[0] !== b[0] && !scope.items?.length) return;
  const refuse = (problem: string): never => {
    throw new ExpressionError(problem, right.at);
  };
  const { model, asksDatabase } = scope.resource!;
  if (!model)
    refuse(
      "compare the record with a value, the user or now, not with itself. That needs a catalog on the generated schema.",
    );
  if (left.attribute!.json || right.attribute!.json)
    refuse("a value inside Json cannot be compared with another attribute.");
  if (left.attribute!.type !== right.attribute!.type)
    refuse(`${left.label} and ${right.label} are columns of different types.`);
  // A list never meets the rows of an update.
  if (asksDatabase || a[0] !== "record") return;
  if (!canPrismaCompare(a, b, scope.resource!))
    refuse(
      `Prisma cannot compare ${left.label} with ${right.label}. With \`follows: []\` on the resource, SQL does.`,
    );
}

/** Whether a Prisma filter can compare two columns. It sees the microseconds that a check does not. */
export function canPrismaCompare(a: Variable, b: Variable, { model }: Resource): boolean {
  const fields = model?.fields ?? {};
  const [left, right] = [fields[a[1] ?? ""], fields[b[1] ?? ""]];
  if (a[0] !== "record" || b[0] !== "record" || !left || !right || left.list || right.list)
    return false;
  if (left.type !== right.type || left.nativeType !== right.nativeType) return false;
  return left.nativeType === undefined || (left.type !== "DateTime" && left.nativeType !== "Char");
}
