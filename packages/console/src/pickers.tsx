import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { useConsole } from "./client.ts";
import { Field } from "./field.tsx";

const NEW_ROLE = "new";
const PERSON = "person";
// Tells a role's name from the two choices above.
const ROLE = "role:";

interface Props {
  label: string;
  name: string;
  /** Offers one person too, and says whether that is the first choice. */
  people?: "first" | "last";
}

/** Picks a known role, names a new one, or picks a person. */
export function GranteePicker({ label, name, people }: Props): ReactNode {
  const { roles } = useConsole().overview;
  const [choice, setChoice] = useState(people === "first" ? PERSON : "");
  const person = <option value={PERSON}>One person</option>;
  return (
    <>
      <Field label={label}>
        {(control) => (
          <select
            {...control}
            required
            value={choice}
            onChange={({ target }) => setChoice(target.value)}
          >
            {people === "first" ? person : <option value="">Choose…</option>}
            {roles.map((role) => (
              <option key={role} value={ROLE + role}>
                {people === "first" ? `Every ${role}` : role}
              </option>
            ))}
            {people !== "first" && <option value={NEW_ROLE}>A new role</option>}
            {people === "last" && person}
          </select>
        )}
      </Field>
      {choice.startsWith(ROLE) && (
        <input type="hidden" name={name} value={choice.slice(ROLE.length)} />
      )}
      {choice === NEW_ROLE && (
        <Field label="Name of the role">
          {(control) => (
            <input
              {...control}
              name={name}
              required
              maxLength={200}
              pattern="\S(.*\S)?"
              title="A name with no space at either end"
            />
          )}
        </Field>
      )}
      {choice === PERSON && <PersonPicker />}
    </>
  );
}

function PersonPicker(): ReactNode {
  const { client } = useConsole();
  const [search, setSearch] = useState("");
  const { data: people, error } = useQuery({
    queryKey: ["people", search],
    queryFn: () => client.people.query({ search }),
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <Field label="Search people" hint={error?.message}>
        {(control) => (
          <input
            {...control}
            type="search"
            maxLength={200}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        )}
      </Field>
      <Field label="Person">
        {(control) => (
          <select {...control} name="user" required>
            <option value="">{people?.length === 0 ? "Nobody matches" : "Choose…"}</option>
            {people?.map(({ id, name, detail }) => (
              <option key={id} value={id}>
                {detail ? `${name} (${detail})` : name}
              </option>
            ))}
          </select>
        )}
      </Field>
    </>
  );
}
