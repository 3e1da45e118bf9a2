import { useState, type ReactNode } from "react";
import { useConsole } from "../context.ts";
import { RuleEditor } from "../editor/rule-editor.tsx";
import { RuleItem } from "../editor/rule-item.tsx";
import { useLabels } from "../labels.ts";
import { usePlace } from "../place.ts";
import { useAdminQuery } from "../requests.ts";
import { Opener } from "../ui/dialog.tsx";
import { SelectField, TextField } from "../ui/field.tsx";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { Pager, usePage } from "../ui/pager.tsx";
import { optionOf, RoleFilter } from "../ui/pickers.tsx";
import { Section } from "../ui/section.tsx";
import { useSettled } from "../ui/use-settled.ts";

export function Rules(): ReactNode {
  const { canManage } = useConsole().overview;
  const labels = useLabels();
  const { role } = usePlace();
  const [typed, setTyped] = useState("");
  const [resource, setResource] = useState("");
  const filter = { role, search: useSettled(typed), resource: resource || undefined };
  const [page, setPage] = usePage(filter);
  const query = useAdminQuery("rules", { ...filter, page });

  const add = (
    <Opener label="New rule" className="glc-primary">
      {(close) => <RuleEditor start={{ who: optionOf(role), resource }} onClose={close} />}
    </Opener>
  );
  return (
    <Section
      title="Rules"
      about="Nothing is allowed until a rule says so. The newest come first."
      tools={canManage && add}
    >
      <div className="glc-fields">
        <TextField
          label="Search"
          type="search"
          placeholder="A person, action or record"
          value={typed}
          onChange={setTyped}
        />
        <RoleFilter />
        <SelectField
          label="About"
          value={resource}
          choices={[["", "Anything"], ...labels.resourceChoices]}
          onChange={setResource}
        />
      </div>
      <Loaded query={query}>
        {(rules) => (
          <>
            {rules.total === 0 && <Empty>No rule matches.</Empty>}
            <ul className="glc-entries">
              {rules.items.map((entry) => (
                <RuleItem key={entry.id} entry={entry} />
              ))}
            </ul>
            <Pager of="rules" at={rules} onPage={setPage} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
