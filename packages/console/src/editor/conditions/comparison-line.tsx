import type { ReactNode } from "react";
import { zoneHint } from "../../times.ts";
import { Checkboxes, CHOOSE, Select, type Choice } from "../../ui/field.tsx";
import { operatorsFor, partnersFor, type Comparison, type Operator } from "./clauses.ts";
import type { Operand } from "../vocabulary.ts";

interface Props {
  clause: Comparison;
  operands: readonly Operand[];
  onChange: (clause: Comparison) => void;
}

/** What follows an attribute: "is", "them". */
export function ComparisonLine({ clause, operands, onChange }: Props): ReactNode {
  const { operator, right } = clause;
  const left = operands.find(({ name }) => name === clause.left);
  if (!left) return null;
  const partners = partnersFor(left, operator, operands);
  const needsValue = !operator.endsWith("empty");
  const partner = partners.find(({ name }) => name === right);

  function chooseOperator(next: string): void {
    const keepsValue = next.endsWith("in") === operator.endsWith("in");
    onChange({
      ...clause,
      operator: next as Operator,
      ...(!keepsValue && { right: "", values: [] }),
    });
  }

  return (
    <>
      <Select
        aria-label="Comparison"
        value={operator}
        choices={operatorsFor(left)}
        onChange={chooseOperator}
      />
      {needsValue && partners.length > 0 && (
        <Select
          aria-label="Compared with"
          value={right}
          choices={[
            ["", "a value"],
            ...partners.map(({ name, label, group }): Choice => [
              name,
              name === "user.id" ? "them" : name === "now" ? "now" : label,
              group,
            ]),
          ]}
          onChange={(name) => onChange({ ...clause, right: name })}
        />
      )}
      {needsValue && right === "" && (
        <Values
          clause={clause}
          left={left}
          onChange={(values) => onChange({ ...clause, values })}
        />
      )}
      {left.description && <small>{left.description}</small>}
      {needsValue && right === "" && left.type === "date" && <small>{zoneHint()}</small>}
      {operator === "==" && left.nullable && partner?.nullable && (
        <small>
          Two empty values count as equal. To rule that out, also ask that {partner.label} is not
          empty.
        </small>
      )}
    </>
  );
}

function Values({
  clause: { operator, values },
  left,
  onChange,
}: {
  clause: Comparison;
  left: Operand;
  onChange: (values: string[]) => void;
}): ReactNode {
  const known = left.type === "boolean" ? ["true", "false"] : left.values;
  const isList = operator.endsWith("in");
  const choices = known?.map((it): Choice => [it, it]);
  if (choices && isList)
    return <Checkboxes label="Values" choices={choices} values={values} onChange={onChange} />;
  if (choices) {
    return (
      <Select
        aria-label="Value"
        required
        value={values[0] ?? ""}
        choices={[CHOOSE, ...choices]}
        onChange={(value) => onChange([value])}
      />
    );
  }
  return (
    <input
      aria-label="Value"
      required
      type={isList ? "text" : inputTypeOf(left)}
      step="any"
      placeholder={isList ? "one, another" : undefined}
      value={values.join(",")}
      onChange={({ target }) => onChange(isList ? target.value.split(",") : [target.value])}
    />
  );
}

function inputTypeOf({ type }: Operand): string {
  if (type === "string") return "text";
  return type === "date" ? "datetime-local" : "number";
}
