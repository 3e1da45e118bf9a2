import type { ReactNode } from "react";
import { Field, Select } from "../ui/field.tsx";
import { ClauseLine } from "./clause-line.tsx";
import type { Clause, Clauses, Operand } from "./clauses.ts";
import { textOf } from "./write-clauses.ts";

const NEW_CLAUSE: Clause = { left: "", operator: "==", right: "", values: [] };

interface Props {
  /** Lines of the builder, or the text form. */
  value: Clauses | string;
  operands: readonly Operand[];
  /** The text as lines, if it is valid and the builder can show it. */
  asClauses: Clauses | undefined;
  onChange: (value: Clauses | string) => void;
}

export function ConditionEditor({ value, operands, asClauses, onChange }: Props): ReactNode {
  if (typeof value === "string") {
    return (
      <div className="glc-stack glc-tight">
        <Field
          label="Condition"
          hint={`As in: record.status == 'draft' and not (now > date('2027-01-31')). It can read ${operands.map(({ name }) => name).join(", ")}.`}
        >
          {(control) => (
            <textarea
              {...control}
              className="glc-code"
              rows={3}
              maxLength={4_000}
              spellCheck={false}
              value={value}
              onChange={({ target }) => onChange(target.value)}
            />
          )}
        </Field>
        <div className="glc-row">
          <button
            type="button"
            className="glc-link"
            disabled={!asClauses}
            onClick={() => asClauses && onChange(asClauses)}
          >
            Use the builder
          </button>
          {!asClauses && (
            <small>The builder shows valid conditions that have only “and”, or only “or”.</small>
          )}
        </div>
      </div>
    );
  }

  const { joiner, clauses } = value;
  const setClauses = (next: Clause[]): void => onChange({ joiner, clauses: next });
  const text = textOf(value, operands);
  return (
    <fieldset className="glc-stack glc-tight">
      <legend>Condition</legend>
      {clauses.length > 1 && (
        <Select
          aria-label="How the conditions combine"
          value={joiner}
          choices={[
            ["and", "All of these hold"],
            ["or", "Any of these holds"],
          ]}
          onChange={(next) => onChange({ clauses, joiner: next === "or" ? "or" : "and" })}
        />
      )}
      {clauses.map((clause, index) => (
        <div key={index} role="group" aria-label={`Condition ${index + 1}`} className="glc-clause">
          <ClauseLine
            clause={clause}
            operands={operands}
            onChange={(next) => setClauses(clauses.with(index, next))}
          />
          <button
            type="button"
            aria-label={`Remove condition ${index + 1}`}
            onClick={() => setClauses(clauses.toSpliced(index, 1))}
          >
            ✕
          </button>
        </div>
      ))}
      <div className="glc-row">
        <button type="button" onClick={() => setClauses([...clauses, NEW_CLAUSE])}>
          Add a condition
        </button>
        <button
          type="button"
          className="glc-link"
          disabled={text === undefined}
          onClick={() => onChange(text ?? "")}
        >
          Write it as text
        </button>
      </div>
    </fieldset>
  );
}
