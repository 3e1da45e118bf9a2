import type { Change } from "grantline";
import { useState, type ReactNode } from "react";
import type { Entry } from "../client.ts";
import { fromLocalInput, toLocalInput } from "../times.ts";
import type { Option } from "../ui/combobox.tsx";
import { Sentence } from "../ui/entry.tsx";
import { Radios, UntilField } from "../ui/field.tsx";
import { optionOf, PersonPicker, RolePicker, ServicePicker } from "../ui/pickers.tsx";
import { ScopeChoice, useScope } from "../ui/scope.tsx";
import { StageDialog } from "./stage-dialog.tsx";

export function NewMember({
  role: given,
  onClose,
}: {
  role: string | undefined;
  onClose: () => void;
}): ReactNode {
  const [kind, setKind] = useState("user");
  const [who, setWho] = useState<Option | null>(null);
  const [role, setRole] = useState(optionOf(given));
  const [until, setUntil] = useState("");
  const [everywhere, setEverywhere] = useState(false);
  const scope = useScope(everywhere);
  const change = (): Change => ({
    type: "addMember",
    membership: {
      member: kind === "service" ? { service: who!.id } : { user: who!.id },
      role: role!.id,
      until: fromLocalInput(until),
      ...scope,
    },
  });
  return (
    <StageDialog title="Give someone a role" change={change} onClose={onClose}>
      <Radios
        label="For"
        value={kind}
        choices={[
          ["user", "A person"],
          ["service", "A service account"],
        ]}
        onChange={(next) => {
          setKind(next);
          setWho(null);
        }}
      />
      <div className="glc-fields">
        {kind === "service" ? (
          <ServicePicker required value={who} onChange={setWho} />
        ) : (
          <PersonPicker label="Person" required value={who} onChange={setWho} />
        )}
        <RolePicker label="Role" required value={role} onChange={setRole} />
      </div>
      <UntilField value={until} onChange={setUntil} />
      <ScopeChoice everywhere={everywhere} onChange={setEverywhere} />
    </StageDialog>
  );
}

export function MemberEnd({ entry, onClose }: { entry: Entry; onClose: () => void }): ReactNode {
  const { member, role, tenant, until: current, source } = entry.membership!;
  const [until, setUntil] = useState(toLocalInput(current));
  const change = (): Change => ({
    type: "addMember",
    membership: { member, role, tenant, until: fromLocalInput(until, current) },
  });
  return (
    <StageDialog title="When does it end?" change={change} onClose={onClose}>
      <Sentence entry={entry} />
      <UntilField value={until} onChange={setUntil} />
      {source && (
        <p className="glc-callout glc-is-warn">
          Once you change it, {source} can no longer take this role back.
        </p>
      )}
    </StageDialog>
  );
}
