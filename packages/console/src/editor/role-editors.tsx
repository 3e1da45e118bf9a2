import type { Change } from "grantline";
import { useState, type ReactNode } from "react";
import type { Outputs } from "../client.ts";
import { useConsole } from "../context.ts";
import { goTo } from "../place.ts";
import { stagedInWords, useAction } from "../requests.ts";
import type { Option } from "../ui/combobox.tsx";
import { FormDialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/field.tsx";
import { optionOf, RolePicker } from "../ui/pickers.tsx";
import { ScopeChoice, useScope } from "../ui/scope.tsx";
import { counted } from "../words.ts";
import { RuleEditor } from "./rule-editor.tsx";
import { StageDialog } from "./stage-dialog.tsx";

export type Role = Outputs["roles"]["items"][number];

interface Props {
  role: Role;
  onClose: () => void;
}

function NameField(props: { value: string; onChange: (name: string) => void }): ReactNode {
  return <TextField {...props} label="Name" required pattern=".*\S.*" />;
}

/** Stages one change, and then shows a role. */
function useRoleChange(): ReturnType<typeof useAction<[Change, string | undefined]>> {
  const { client } = useConsole();
  return useAction(async ([change, next]: [Change, string | undefined]) => {
    const staged = await client.stage.mutate({ changes: [change] });
    goTo("roles", next);
    return stagedInWords(staged);
  });
}

/** A role is its rules and members, so a new one starts with what it inherits, or with a rule. */
export function NewRole({ onClose }: { onClose: () => void }): ReactNode {
  const { client } = useConsole();
  const [typed, setName] = useState("");
  const [parent, setParent] = useState<Option | null>(null);
  const [everywhere, setEverywhere] = useState(false);
  const [needsRule, setNeedsRule] = useState(false);
  const scope = useScope(everywhere);
  const name = typed.trim();
  const create = useAction(async () => {
    const { items } = await client.roles.query({ search: name });
    if (items.some((it) => it.name === name)) throw new Error(`The role “${name}” exists already.`);
    setNeedsRule(!parent);
    if (!parent) return "";
    const staged = await client.stage.mutate({
      changes: [
        { type: "addMember", membership: { member: { role: name }, role: parent.id, ...scope } },
      ],
    });
    goTo("roles", name);
    return stagedInWords(staged);
  });

  if (needsRule)
    return <RuleEditor start={{ who: optionOf(name), everywhere }} onClose={onClose} />;
  return (
    <FormDialog
      title="New role"
      submit={parent ? "Save to draft" : "Write its first rule"}
      state={create}
      onSubmit={() => create.mutateAsync()}
      closesOnSubmit={!!parent}
      onClose={onClose}
    >
      <NameField value={typed} onChange={setName} />
      <RolePicker
        label="Inherits from"
        placeholder="No other role"
        value={parent}
        onChange={setParent}
      />
      <ScopeChoice everywhere={everywhere} onChange={setEverywhere} />
    </FormDialog>
  );
}

export function RenameRole({ role, onClose }: Props): ReactNode {
  const [name, setName] = useState(role.name);
  const scope = useScope(role.isPlatformWide);
  const change = useRoleChange();
  const to = name.trim();
  return (
    <FormDialog
      title={`Rename “${role.name}”`}
      submit="Save to draft"
      state={change}
      onSubmit={() =>
        change.mutateAsync([{ type: "renameRole", role: role.name, to, ...scope }, to])
      }
      onClose={onClose}
    >
      <NameField value={name} onChange={setName} />
      <p className="glc-muted">
        Its rules, members and inheritance move with it
        <Reach role={role} />. If single sign-on gives this role, rename it there too.
      </p>
    </FormDialog>
  );
}

export function CopyRole({ role, onClose }: Props): ReactNode {
  const [name, setName] = useState("");
  const [everywhere, setEverywhere] = useState(false);
  const scope = useScope(everywhere);
  const change = useRoleChange();
  const to = name.trim();
  return (
    <FormDialog
      title={`Copy “${role.name}”`}
      submit="Save to draft"
      state={change}
      onSubmit={() => change.mutateAsync([{ type: "copyRole", role: role.name, to, ...scope }, to])}
      onClose={onClose}
    >
      <NameField value={name} onChange={setName} />
      <p className="glc-muted">
        The copy gets the same rules and inherits the same roles. It has no members.
      </p>
      <ScopeChoice everywhere={everywhere} onChange={setEverywhere} />
    </FormDialog>
  );
}

export function DeleteRole({ role, onClose }: Props): ReactNode {
  const scope = useScope(role.isPlatformWide);
  const change = useRoleChange();
  return (
    <FormDialog
      title={`Delete “${role.name}”?`}
      submit="Delete in draft"
      isDanger
      state={change}
      onSubmit={() =>
        change.mutateAsync([
          { type: "removeGrantee", grantee: { role: role.name }, ...scope },
          undefined,
        ])
      }
      onClose={onClose}
    >
      <p>
        This removes its rules, members and inheritance
        <Reach role={role} />. Here it has {counted(role.rules, "rule")} and{" "}
        {counted(role.members, "member")}. The review will show who loses what.
      </p>
    </FormDialog>
  );
}

export function Inherit({ role, onClose }: Props): ReactNode {
  const [parent, setParent] = useState<Option | null>(null);
  const [everywhere, setEverywhere] = useState(false);
  const scope = useScope(everywhere);
  const change = (): Change => ({
    type: "addMember",
    membership: { member: { role: role.name }, role: parent!.id, ...scope },
  });
  return (
    <StageDialog title={`Let “${role.name}” inherit`} change={change} onClose={onClose}>
      <RolePicker label="Inherits from" required value={parent} onChange={setParent} />
      <p className="glc-muted">
        It gets all that the other role is allowed, and all that it is denied.
      </p>
      <ScopeChoice everywhere={everywhere} onChange={setEverywhere} />
    </StageDialog>
  );
}

function Reach({ role }: { role: Role }): ReactNode {
  const { overview, tenantNoun } = useConsole();
  return (
    role.isPlatformWide && overview.catalog.hasTenants && <strong>, in every {tenantNoun}</strong>
  );
}
