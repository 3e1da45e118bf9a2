import type { Condition } from "grantline";
import type { AttributeDescription } from "../client.ts";
import { fromLocalInput, toLocalInput } from "../words.ts";

/** Something that a condition can read, under the name that its text form uses. */
export interface Operand extends Omit<AttributeDescription, "path"> {
  name: string;
  label: string;
}

export type Operator =
  "==" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "not in" | "empty" | "not empty";

/** One line of the builder. It compares `left` with the operand `right`, or else with `values`. */
export interface Clause {
  left: string;
  operator: Operator;
  right: string;
  values: string[];
}

export interface Clauses {
  joiner: "and" | "or";
  clauses: Clause[];
}

export function operandsOf(
  record: readonly AttributeDescription[],
  user: readonly AttributeDescription[],
): Operand[] {
  const words = (path: string): string =>
    path
      .split(".")
      .map((name) =>
        name
          .replace(/([a-z\d])([A-Z])/g, "$1 $2")
          .replaceAll("_", " ")
          .toLowerCase()
          .replace(/(?<=\S) id(s?)$/, "$1"),
      )
      .join("’s ");
  const isRelation = (path: string): boolean => record.some((it) => it.path === `${path}Id`);
  return [
    // `categoryId` says all that `category` and `category.id` would.
    ...record
      .filter(({ path }) => !isRelation(path.replace(/\.id$/, "")))
      .map((it) => ({ ...it, name: `record.${it.path}`, label: `the ${words(it.path)}` })),
    ...user.map((it) => ({ ...it, name: `user.${it.path}`, label: `their ${words(it.path)}` })),
    { name: "now", label: "the time", type: "date", nullable: false },
  ];
}

export function operatorsFor({ type, nullable }: Operand): [Operator, string][] {
  const same: [Operator, string][] = [
    ["==", "is"],
    ["!=", "is not"],
  ];
  const lists: [Operator, string][] = [
    ["in", "is one of"],
    ["not in", "is none of"],
  ];
  const numbers: [Operator, string][] = [
    ...same,
    ["<", "is less than"],
    ["<=", "is at most"],
    [">", "is more than"],
    [">=", "is at least"],
    ...lists,
  ];
  const byType: Record<Operand["type"], [Operator, string][]> = {
    string: [...same, ...lists],
    boolean: same,
    number: numbers,
    integer: numbers,
    date: [
      ["<", "is before"],
      [">", "is after"],
      ["<=", "is at or before"],
      [">=", "is at or after"],
    ],
    relation: [],
  };
  return nullable || type === "relation"
    ? [...byType[type], ["empty", "is empty"], ["not empty", "is not empty"]]
    : byType[type];
}

/** The operands that a clause can compare its left side with. */
export function partnersFor(left: Operand, operator: Operator, all: readonly Operand[]): Operand[] {
  const kindOf = ({ type }: Operand): string => (type === "integer" ? "number" : type);
  return all.filter(
    (it) =>
      it !== left &&
      !it.name.startsWith("record.") &&
      kindOf(it) === kindOf(left) &&
      !!it.list === operator.endsWith("in") &&
      (!left.values || !!it.values),
  );
}

/** The text form, or nothing while a line is unfinished: leaving it out would widen the rule. */
export function textOf(
  { joiner, clauses }: Clauses,
  operands: readonly Operand[],
): string | undefined {
  const parts = clauses.map((clause) =>
    clauseText(
      clause,
      operands.find(({ name }) => name === clause.left),
    ),
  );
  return parts.includes(undefined) ? undefined : parts.join(` ${joiner} `);
}

function clauseText(
  { operator, right, values }: Clause,
  left: Operand | undefined,
): string | undefined {
  if (!left) return undefined;
  if (operator.endsWith("empty")) return `${left.name} ${operator === "empty" ? "==" : "!="} null`;
  const literals = values
    .filter((it) => it.trim() !== "")
    .map((it) => literalOf(operator.endsWith("in") ? it.trim() : it, left));
  if (right === "" && (literals.length === 0 || literals.includes(undefined))) return undefined;
  if (!operator.endsWith("in")) return `${left.name} ${operator} ${right || literals[0]}`;
  const test = `${left.name} in ${right || `[${literals.join(", ")}]`}`;
  return operator === "in" ? test : `not (${test})`;
}

function literalOf(value: string, { type }: Operand): string | undefined {
  const quoted = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
  if (type === "string") return quoted(value);
  if (type === "date") return `date(${quoted(fromLocalInput(value)!)})`;
  if (type === "boolean") return String(value === "true");
  return Number.isFinite(Number(value)) ? String(Number(value)) : undefined;
}

/** A condition as lines of the builder, or nothing if it is beyond the builder. */
export function clausesOf(tree: string, operands: readonly Operand[]): Clauses | undefined {
  const condition = JSON.parse(tree) as Condition;
  if (typeof condition === "boolean") return condition ? { joiner: "and", clauses: [] } : undefined;
  const isGroup = condition[0] === "and" || condition[0] === "or";
  const clauses = (isGroup ? condition[1] : [condition]).map((part) => clauseOf(part, operands));
  return clauses.every((it) => it !== undefined)
    ? { joiner: condition[0] === "or" ? "or" : "and", clauses }
    : undefined;
}

function clauseOf(condition: Condition, operands: readonly Operand[]): Clause | undefined {
  const isNegated = typeof condition !== "boolean" && condition[0] === "not";
  const test = isNegated ? condition[1] : condition;
  if (typeof test === "boolean" || !["eq", "lt", "le", "in", "has"].includes(test[0]))
    return undefined;
  const [kind, first, second] = test as readonly [string, unknown, unknown];
  const nameOf = (side: unknown): string => (Array.isArray(side) ? side.join(".") : "");
  const sides = [first, kind === "has" ? ["user", second] : second];
  const isFlipped = kind !== "in" && (nameOf(first) === "" || nameOf(second).startsWith("record."));
  const [own, other] = isFlipped ? sides.reverse() : sides;
  const left = operands.find(({ name }) => name === nameOf(own));
  if (!left || left.list || (isNegated && kind.startsWith("l"))) return undefined;

  const positive =
    { eq: other === null ? "empty" : "==", lt: isFlipped ? ">" : "<", le: isFlipped ? ">=" : "<=" }[
      kind
    ] ?? "in";
  const operator = (
    !isNegated ? positive : positive === "==" ? "!=" : `not ${positive}`
  ) as Operator;
  const right = kind === "in" ? "" : nameOf(other);
  const given = (right || other === null ? [] : [other].flat()) as (
    string | number | boolean | null
  )[];
  const values = given.map((it) =>
    left.type === "date" ? toLocalInput(new Date(it as number)) : String(it),
  );
  const isAwkward = (value: string): boolean =>
    value.trim() === "" || (kind === "in" && /^\s|,|\s$/.test(value));
  const fits =
    operatorsFor(left).some(([it]) => it === operator) &&
    (right === "" || partnersFor(left, operator, operands).some(({ name }) => name === right));
  return fits && !given.includes(null) && !values.some(isAwkward)
    ? { left: left.name, operator, right, values }
    : undefined;
}
