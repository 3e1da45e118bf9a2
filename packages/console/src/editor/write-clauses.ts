import { fromLocalInput } from "../words.ts";
import type { Clause, Clauses, Operand } from "./clauses.ts";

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
  // `Number` would round these.
  if (type === "bigint" || type === "decimal")
    return /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value.trim()) ? value.trim() : undefined;
  return Number.isFinite(Number(value)) ? String(Number(value)) : undefined;
}
