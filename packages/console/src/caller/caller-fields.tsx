import { useState, type ReactNode } from "react";
import type { Caller } from "../client.ts";
import { useConsole } from "../context.ts";
import type { Option } from "../ui/combobox.tsx";
import { SelectField } from "../ui/field.tsx";
import { PersonPicker, ServicePicker } from "../ui/pickers.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { counted } from "../words.ts";
import { ContextFields } from "./context-fields.tsx";
import { contextOf, type TypedContext } from "./context-values.ts";
import { ScopesField } from "./scopes-field.tsx";

interface CallerForm {
  /** Nothing until someone is chosen. */
  caller: Caller | undefined;
  /** Who asks. */
  fields: ReactNode;
  /** What they come with, folded away. */
  extras: ReactNode;
}

/** The fields that say whom a question is about. */
export function useCaller(): CallerForm {
  const { catalog } = useConsole().overview;
  const [kind, setKind] = useState("user");
  const [person, setPerson] = useState<Option | null>(null);
  const [service, setService] = useState<Option | null>(null);
  const [chosenScopes, setScopes] = useState<string[]>([]);
  const [typed, setTyped] = useState<TypedContext>({});
  const serviceId = useSettled(service?.id ?? "");
  const settled = JSON.parse(useSettled(JSON.stringify(typed))) as TypedContext;
  const context = contextOf(catalog.context, settled);
  const takesScopes = kind !== "visitor";
  const takesContext = catalog.context.length > 0;
  const scopes = takesScopes ? chosenScopes : [];

  const fields = (
    <>
      <SelectField
        label="Caller"
        value={kind}
        choices={[
          ["user", "A person"],
          ["visitor", "A visitor, not signed in"],
          ["service", "A service account"],
        ]}
        onChange={setKind}
      />
      {kind === "user" && <PersonPicker label="Person" value={person} onChange={setPerson} />}
      {kind === "service" && <ServicePicker value={service} onChange={setService} />}
    </>
  );

  const offered = [takesScopes && "a key’s scopes", takesContext && "the request’s context"];
  // They bear on the answer even while they are folded away.
  const given = [
    scopes.length > 0 && counted(scopes.length, "scope"),
    context && counted(Object.keys(context).length, "value"),
  ].filter(Boolean);
  const extras = (takesScopes || takesContext) && (
    <details>
      <summary>
        With {offered.filter(Boolean).join(" or ")}
        {given.length > 0 && <strong> ({given.join(", ")})</strong>}
      </summary>
      <div className="glc-stack">
        {takesScopes && <ScopesField value={scopes} onChange={setScopes} />}
        {takesContext && <ContextFields value={typed} onChange={setTyped} />}
      </div>
    </details>
  );

  function chosen(): Caller | undefined {
    if (kind === "visitor") return { visitor: true };
    if (kind === "service") return serviceId === "" ? undefined : { service: serviceId };
    return person ? { user: person.id } : undefined;
  }

  const who = chosen();
  return {
    caller: who && { ...who, ...(scopes.length > 0 && { scopes }), ...(context && { context }) },
    fields,
    extras,
  };
}
