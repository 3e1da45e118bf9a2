import type { AttributeDescription } from "../client.ts";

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
    bigint: numbers,
    decimal: numbers,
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
