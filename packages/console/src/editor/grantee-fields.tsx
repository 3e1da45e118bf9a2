import type { ReactNode } from "react";
import { useConsole } from "../context.ts";
import { AUDIENCES, isAudience } from "../grantees.ts";
import { AudienceNote } from "../ui/audience-note.tsx";
import { SelectField, type Choice } from "../ui/field.tsx";
import { PersonPicker, RolePicker, ServicePicker } from "../ui/pickers.tsx";
import type { RuleForm } from "./rule-form.ts";

type Value = Pick<RuleForm, "kind" | "who">;

/** Whom a rule is for. */
export function GranteeFields({
  value: { kind, who },
  onChange,
}: {
  value: Value;
  onChange: (value: Value) => void;
}): ReactNode {
  const { hasTenants } = useConsole().overview.catalog;
  const choices: Choice[] = [
    ["role", "A role"],
    ["user", "One person"],
    ...Object.entries(AUDIENCES).filter(([audience]) => hasTenants || audience !== "members"),
    ["service", "A service account"],
  ];
  const picker = {
    required: true,
    value: who,
    onChange: (next: Value["who"]) => onChange({ kind, who: next }),
  };
  return (
    <div className="glc-stack glc-tight">
      <div className="glc-fields">
        <SelectField
          label="For"
          value={kind}
          choices={choices}
          onChange={(next) => onChange({ kind: next as Value["kind"], who: null })}
        />
        {kind === "role" && <RolePicker label="Role" mayBeNew {...picker} />}
        {kind === "user" && <PersonPicker label="Person" {...picker} />}
        {kind === "service" && <ServicePicker {...picker} />}
      </div>
      {isAudience(kind) && <AudienceNote audience={kind} />}
    </div>
  );
}
