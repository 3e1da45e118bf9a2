import type { Change, Grantee } from "grantline";
import { useState, type ReactNode, type SubmitEvent } from "react";
import { useConsole } from "./client.ts";
import { Field } from "./field.tsx";
import { useChange } from "./use-change.ts";

/** What a form's controls hold. An empty one gives nothing. */
export interface Answers {
  text: (name: string) => string | undefined;
  list: (name: string) => string[];
  grantee: () => Grantee;
  /** The tenant and the end, which rules and memberships have alike. */
  scope: () => { tenant?: string; until?: string };
}

interface Props {
  title: string;
  submit: string;
  toChange: (answers: Answers) => Change;
  children: ReactNode;
}

export function ChangeForm({ title, submit, toChange, children }: Props): ReactNode {
  const { overview } = useConsole();
  const change = useChange("Added");
  // A new key empties the controls. After an error they keep what was typed.
  const [round, setRound] = useState(0);

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const answers = answersIn(new FormData(event.currentTarget), overview.tenant);
    change.mutate(toChange(answers), { onSuccess: () => setRound(round + 1) });
  }

  return (
    <form className="glc-card" aria-label={title} onSubmit={onSubmit}>
      <h2>{title}</h2>
      <div key={round} className="glc-fields">
        {children}
      </div>
      {change.error && (
        <p role="alert" className="glc-error">
          {change.error.message}
        </p>
      )}
      <button type="submit" className="glc-primary" disabled={change.isPending}>
        {submit}
      </button>
    </form>
  );
}

function answersIn(form: FormData, tenant: string | null): Answers {
  const list = (name: string): string[] => form.getAll(name) as string[];
  const text = (name: string): string | undefined =>
    list(name)[0]?.trim() ? list(name)[0] : undefined;
  return {
    text,
    list,
    grantee: () => (form.has("user") ? { user: text("user") ?? "" } : { role: text("who") ?? "" }),
    scope() {
      const until = text("until");
      return {
        tenant: text("where") === "everywhere" ? undefined : (tenant ?? undefined),
        until: until && new Date(until).toISOString(),
      };
    },
  };
}

export function WhereField(): ReactNode {
  const { overview, tenantNoun } = useConsole();
  if (overview.tenant === null || !overview.canManageAllTenants) return null;
  return (
    <Field label="Where">
      {(control) => (
        <select {...control} name="where">
          <option value="here">This {tenantNoun}</option>
          <option value="everywhere">Every {tenantNoun}</option>
        </select>
      )}
    </Field>
  );
}

export function UntilField(): ReactNode {
  return (
    <Field label="Until" hint="Optional, in your time zone.">
      {(control) => (
        <input {...control} name="until" type="datetime-local" max="9999-12-30T00:00" />
      )}
    </Field>
  );
}
