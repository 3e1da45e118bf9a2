import type { ReactNode } from "react";
import type { AttributeDescription } from "../client.ts";
import { useConsole } from "../context.ts";
import { zoneHint } from "../times.ts";
import { SelectField, TextField, type Choice } from "../ui/field.tsx";
import { capitalized } from "../words.ts";
import type { TypedContext } from "./context-values.ts";

const NOT_GIVEN = "Not given";
const YES_OR_NO: Choice[] = [
  ["true", "Yes"],
  ["false", "No"],
];

/** An input for each value that the catalog lets a request bring. */
export function ContextFields({
  value,
  onChange,
}: {
  value: TypedContext;
  onChange: (value: TypedContext) => void;
}): ReactNode {
  const { context } = useConsole().overview.catalog;
  return (
    <div className="glc-stack glc-tight">
      <div role="group" aria-label="Context" className="glc-fields glc-wrapping">
        {context.map((attribute) => (
          <ContextField
            key={attribute.path}
            attribute={attribute}
            value={value[attribute.path] ?? ""}
            onChange={(text) => onChange({ ...value, [attribute.path]: text })}
          />
        ))}
      </div>
      <small>
        What the app adds to a request. If it hashes a link’s token first, type the hash. Text is
        hidden as you type, and is not kept.
      </small>
    </div>
  );
}

function ContextField({
  attribute: { label, type, list, values },
  ...bound
}: {
  attribute: AttributeDescription;
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  const field = { ...bound, label: capitalized(label) };
  const choices = type === "boolean" ? YES_OR_NO : values?.map((it): Choice => [it, it]);
  if (choices && !list) return <SelectField {...field} choices={[["", NOT_GIVEN], ...choices]} />;
  if (type === "date" && !list)
    return <TextField {...field} type="datetime-local" max="9999-12-30T00:00" hint={zoneHint()} />;
  return (
    <TextField
      {...field}
      type={type === "string" ? "password" : list ? "text" : "number"}
      step="any"
      autoComplete="off"
      maxLength={list ? undefined : 2_000}
      placeholder={NOT_GIVEN}
      hint={list ? "Put commas between them." : undefined}
    />
  );
}
