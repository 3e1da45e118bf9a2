import type { ReactNode } from "react";
import { Checkboxes, CHOOSE, Select, type Choice } from "../ui/field.tsx";
import { operatorsFor, partnersFor, type Clause, type Operand, type Operator } from "./clauses.ts";

interface Props {
  clause: Clause;
  operands: readonly Operand[];
  onChange: (clause: Clause) => void;
}

export function ClauseLine({ clause, operands, onChange }: Props): ReactNode {
  const { operator, right } = clause;
  const left = operands.find(({ name }) => name === clause.left);
  const partners = left ? partnersFor(left, operator, operands) : [];
  const needsValue = left && !operator.endsWith("empty");
  const partner = partners.find(({ name }) => name === right);

  function chooseLeft(name: string): void {
    const chosen = operands.find((it) => it.name === name);
    onChange({
      left: name,
      operator: chosen ? operatorsFor(chosen)[0]![0] : "==",
      right: "",
      values: [],
    });
  }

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
        aria-label="Attribute"
        required
        value={left?.name ?? ""}
        choices={[
          CHOOSE,
          ...operands.filter(({ list }) => !list).map(({ name, label }): Choice => [name, label]),
        ]}
        onChange={chooseLeft}
      />
      {left && (
        <Select
          aria-label="Comparison"
          value={operator}
          choices={operatorsFor(left)}
          onChange={chooseOperator}
        />
      )}
      {needsValue && partners.length > 0 && (
        <Select
          aria-label="Compared with"
          value={right}
          choices={[
            ["", "a value"],
            ...partners.map(({ name, label }): Choice => [
              name,
              name === "user.id" ? "them" : name === "now" ? "now" : label,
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
      {operator === "==" && left?.nullable && partner?.nullable && (
        <small>
          Two empty values count as equal. To keep those people apart, also ask that {partner.label}{" "}
          is not empty.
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
  clause: Clause;
  left: Operand;
  onChange: (values: string[]) => void;
}): ReactNode {
  const known = left.type === "boolean" ? ["true", "false"] : left.values;
  const isList = operator.endsWith("in");
  if (known && isList)
    return <Checkboxes label="Values" choices={known} values={values} onChange={onChange} />;
  if (known) {
    const choices = [CHOOSE, ...known.map((it): Choice => [it, it])];
    return (
      <Select
        aria-label="Value"
        required
        value={values[0] ?? ""}
        choices={choices}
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
