import { fromLocalInput } from "../../times.ts";
import type { Clause, Clauses, Comparison, RelatedClause } from "./clauses.ts";
import type { Operand, Vocabulary } from "../vocabulary.ts";

/** The text form, or nothing while a line is unfinished: leaving it out would widen the rule. */
export function textOf({ joiner, clauses }: Clauses, vocabulary: Vocabulary): string | undefined {
  const parts = clauses.map((clause) => clauseText(clause, vocabulary));
  return parts.includes(undefined) ? undefined : parts.join(` ${joiner} `);
}

function clauseText(clause: Clause, vocabulary: Vocabulary): string | undefined {
  if (clause.kind === "related") return relatedText(clause, vocabulary);
  if (clause.kind === "comparison") return comparisonText(clause, vocabulary.operands);
  const ability = vocabulary.abilities.find(({ name }) => name === clause.ability);
  return ability && `${clause.isNegated ? "not " : ""}${ability.name}`;
}

function relatedText(
  { list: name, quantifier, where }: RelatedClause,
  vocabulary: Vocabulary,
): string | undefined {
  const list = vocabulary.lists.find((it) => it.name === name);
  const inner = list && textOf(where, vocabulary.inside(list));
  if (inner === undefined || (inner === "" && quantifier === "every")) return undefined;
  return `${name}.${quantifier}(${inner && `${vocabulary.itemName} => ${inner}`})`;
}

function comparisonText(clause: Comparison, operands: readonly Operand[]): string | undefined {
  const { operator, right, values } = clause;
  const left = operands.find(({ name }) => name === clause.left);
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
  // `Number` would round these.
  if (type === "bigint" || type === "decimal")
    return /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value.trim()) ? value.trim() : undefined;
  return Number.isFinite(Number(value)) ? String(Number(value)) : undefined;
}
