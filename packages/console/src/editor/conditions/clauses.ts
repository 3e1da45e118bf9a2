import type { Operand } from "../vocabulary.ts";

export type Operator =
  "==" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "not in" | "empty" | "not empty";

/** It compares `left` with the operand `right`, or else with `values`. */
export interface Comparison {
  kind: "comparison";
  left: string;
  operator: Operator;
  right: string;
  values: string[];
}

/** "It has some grants where …". */
export interface RelatedClause {
  kind: "related";
  quantifier: "some" | "none" | "every";
  list: string;
  where: Clauses;
}

/** "They can edit its category". */
export interface AbilityClause {
  kind: "ability";
  isNegated: boolean;
  ability: string;
}

/** One line of the builder. */
export type Clause = Comparison | RelatedClause | AbilityClause;

export interface Clauses {
  joiner: "and" | "or";
  clauses: Clause[];
}

export const NO_CONDITION: Clauses = { joiner: "and", clauses: [] };

export const NEW_CLAUSE: Comparison = {
  kind: "comparison",
  left: "",
  operator: "==",
  right: "",
  values: [],
};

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
  const fitsRow = (it: Operand): boolean =>
    left.isOfRow ? left.isComparable && it.isComparable && left.type === it.type : !!it.list;
  return all.filter(
    (it) =>
      it !== left &&
      (!it.isOfRow || fitsRow(it)) &&
      kindOf(it) === kindOf(left) &&
      !!it.list === operator.endsWith("in") &&
      (!left.values || !!it.values),
  );
}
