import { useState, type ReactNode } from "react";
import type { Outputs } from "../client.ts";
import { useConsole } from "../context.ts";
import { useLabels } from "../labels.ts";
import { useAction, useAdminQuery } from "../requests.ts";
import { fromLocalInput, timeInWords, zoneHint } from "../times.ts";
import type { Option } from "../ui/combobox.tsx";
import { downloadCsv } from "../ui/download.ts";
import { Badge } from "../ui/entry.tsx";
import { SelectField, TextField, type Choice } from "../ui/field.tsx";
import { Empty, Loaded, Problem } from "../ui/loaded.tsx";
import { useCursor } from "../ui/pager.tsx";
import { PersonPicker } from "../ui/pickers.tsx";
import { Section } from "../ui/section.tsx";
import { counted } from "../words.ts";

type Decision = Outputs["decisions"]["items"][number];

const ANY: Choice = ["", "Any"];

const CAUSES: Record<Decision["code"], string> = {
  allowed: "A rule allowed it",
  denied: "A rule denied it",
  "no-rule": "No rule allowed it",
  "bad-record": "The app left out an attribute",
  decider: "An outside check refused",
  "not-member": "Not a member here",
  "hidden-field": "Filtered by a hidden field",
  safeguard: "Beyond their own access",
};

export function Decisions(): ReactNode {
  const { client } = useConsole();
  const [person, setPerson] = useState<Option | null>(null);
  const [form, setForm] = useState({ outcome: "", resource: "", action: "", from: "", to: "" });
  const bind = (name: keyof typeof form) => ({
    value: form[name],
    onChange: (value: string) => setForm({ ...form, [name]: value }),
  });
  const filter = {
    user: person?.id,
    allowed: form.outcome === "" ? undefined : form.outcome === "allowed",
    resource: form.resource || undefined,
    action: form.action || undefined,
    from: fromLocalInput(form.from),
    to: fromLocalInput(form.to),
  };
  const [before, pager] = useCursor<string>(filter);
  const query = useAdminQuery("decisions", { ...filter, before });
  const labels = useLabels();

  const exporting = useAction(async () => {
    const { csv, rows, hasMore } = await client.exportDecisions.query(filter);
    // The mark tells a spreadsheet that this is UTF-8.
    downloadCsv("decisions.csv", `\uFEFF${csv}`);
    return hasMore
      ? `Exported the newest ${counted(rows, "decision")}. Narrow the dates for the rest.`
      : `Exported ${counted(rows, "decision")}.`;
  });
  const tools = (
    <button type="button" disabled={exporting.isPending} onClick={() => exporting.mutate()}>
      Export CSV
    </button>
  );

  return (
    <Section
      title="Decisions"
      about="What was denied, and what was changed. The newest come first."
      tools={tools}
    >
      <div className="glc-fields glc-thirds">
        <PersonPicker label="Person" placeholder="Anyone" value={person} onChange={setPerson} />
        <SelectField
          label="Resource"
          choices={[ANY, ...labels.resourceChoices]}
          {...bind("resource")}
        />
        <SelectField
          label="Action"
          choices={[ANY, ...labels.actionChoices("*")]}
          {...bind("action")}
        />
        <SelectField
          label="Outcome"
          choices={[ANY, ["allowed", "Allowed"], ["denied", "Denied"]]}
          {...bind("outcome")}
        />
        <TextField
          label="From"
          hint={zoneHint()}
          type="datetime-local"
          max="9999-12-30T00:00"
          {...bind("from")}
        />
        <TextField
          label="To"
          hint={zoneHint()}
          type="datetime-local"
          max="9999-12-30T00:00"
          {...bind("to")}
        />
      </div>
      <Problem error={exporting.error} />
      <Loaded query={query}>
        {({ items, next }) => (
          <>
            {items.length === 0 ? (
              <Empty>No decision matches.</Empty>
            ) : (
              <DecisionTable decisions={items} />
            )}
            {pager("decisions", next)}
          </>
        )}
      </Loaded>
    </Section>
  );
}

function DecisionTable({ decisions }: { decisions: Decision[] }): ReactNode {
  const labels = useLabels();
  return (
    <table className="glc-table">
      <thead>
        <tr>
          {["When", "Who", "What", "Outcome"].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {decisions.map(
          ({
            id,
            at,
            user,
            via,
            name,
            action,
            resource,
            record,
            field,
            allowed,
            code,
            rule,
            revision,
          }) => (
            <tr key={id}>
              <td className="glc-muted">{timeInWords(at)}</td>
              <td>
                {name}
                {/* A service account's name has its id already. */}
                {via && user !== "" && <small>with the key “{via}”</small>}
              </td>
              <td>
                {labels.access(resource, action)}
                {(record ?? field) && (
                  <small>
                    {[record, field && `the field ${labels.field(resource, field).label}`]
                      .filter(Boolean)
                      .join(", ")}
                  </small>
                )}
              </td>
              <td>
                <Badge tone={allowed ? "good" : "bad"}>{allowed ? "Allowed" : "Denied"}</Badge>
                <small>
                  {code === "denied" && rule === null
                    ? "Outside the caller’s tenant or scopes"
                    : CAUSES[code]}{" "}
                  ({rule !== null && `row ${rule}, `}revision {revision})
                </small>
              </td>
            </tr>
          ),
        )}
      </tbody>
    </table>
  );
}
