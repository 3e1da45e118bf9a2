import { useState, type ReactNode } from "react";
import type { Entry } from "../client.ts";
import { useStage } from "../requests.ts";
import type { Option } from "../ui/combobox.tsx";
import { FormDialog } from "../ui/dialog.tsx";
import { Sentence } from "../ui/entry.tsx";
import { UntilField } from "../ui/field.tsx";
import { optionOf, PersonPicker, RolePicker } from "../ui/pickers.tsx";
import { ScopeChoice, useScope } from "../ui/scope.tsx";
import { fromLocalInput, toLocalInput } from "../words.ts";

export function NewMember({
  role: given,
  onClose,
}: {
  role: string | undefined;
  onClose: () => void;
}): ReactNode {
  const [person, setPerson] = useState<Option | null>(null);
  const [role, setRole] = useState(optionOf(given));
  const [until, setUntil] = useState("");
  const [everywhere, setEverywhere] = useState(false);
  const scope = useScope(everywhere);
  const stage = useStage();
  const save = (): Promise<unknown> =>
    stage.mutateAsync([
      {
        type: "addMember",
        membership: {
          member: { user: person!.id },
          role: role!.id,
          until: fromLocalInput(until),
          ...scope,
        },
      },
    ]);
  return (
    <FormDialog
      title="Give someone a role"
      submit="Save to draft"
      state={stage}
      onSubmit={save}
      onClose={onClose}
    >
      <div className="glc-fields">
        <PersonPicker label="Person" required value={person} onChange={setPerson} />
        <RolePicker label="Role" required value={role} onChange={setRole} />
      </div>
      <UntilField value={until} onChange={setUntil} />
      <ScopeChoice everywhere={everywhere} onChange={setEverywhere} />
    </FormDialog>
  );
}

export function MemberEnd({ entry, onClose }: { entry: Entry; onClose: () => void }): ReactNode {
  const { member, role, tenant, until: current, source } = entry.membership!;
  const [until, setUntil] = useState(toLocalInput(current));
  const stage = useStage();
  const save = (): Promise<unknown> =>
    stage.mutateAsync([
      { type: "addMember", membership: { member, role, tenant, until: fromLocalInput(until) } },
    ]);
  return (
    <FormDialog
      title="When does it end?"
      submit="Save to draft"
      state={stage}
      onSubmit={save}
      onClose={onClose}
    >
      <Sentence entry={entry} />
      <UntilField value={until} onChange={setUntil} />
      {source && (
        <p className="glc-callout glc-is-warn">
          Once you change it, {source} can no longer take this role back.
        </p>
      )}
    </FormDialog>
  );
}
