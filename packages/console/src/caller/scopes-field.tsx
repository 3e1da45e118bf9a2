import type { ReactNode } from "react";
import { useConsole } from "../context.ts";
import { useLabels } from "../labels.ts";
import { SelectField, type Choice } from "../ui/field.tsx";
import { capitalized } from "../words.ts";

/** The scopes of a key. With none chosen, the caller has all of their access. */
export function ScopesField({
  value,
  onChange,
}: {
  value: string[];
  onChange: (scopes: string[]) => void;
}): ReactNode {
  const { resources } = useConsole().overview.catalog;
  const labels = useLabels();
  const all = resources.flatMap(({ name, label, actions }): Choice[] => [
    [`${name}.*`, `do anything with ${label}`, capitalized(label)],
    ...actions.map((action): Choice => [
      `${name}.${action.name}`,
      labels.access(name, action.name),
      capitalized(label),
    ]),
  ]);
  return (
    <div className="glc-stack glc-tight">
      <div className="glc-row">
        <SelectField
          label="Scopes"
          value=""
          choices={[["", "Add a scope…"], ...all.filter(([scope]) => !value.includes(scope))]}
          onChange={(scope) => onChange([...value, scope])}
        />
      </div>
      <ul className="glc-row">
        {all
          .filter(([scope]) => value.includes(scope))
          .map(([scope, label]) => (
            <li key={scope}>
              <button
                type="button"
                aria-label={`Remove the scope: ${label}`}
                onClick={() => onChange(value.filter((it) => it !== scope))}
              >
                {label} ✕
              </button>
            </li>
          ))}
      </ul>
      <small>A key can do only what both its scopes and its owner allow.</small>
    </div>
  );
}
