import { useState, type ReactNode } from "react";
import { useConsole } from "../context.ts";
import { useLabels } from "../labels.ts";
import { useAdminQuery } from "../requests.ts";
import { AccessLevel } from "../ui/access-level.tsx";
import type { Option } from "../ui/combobox.tsx";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { PersonPicker } from "../ui/pickers.tsx";
import { Section } from "../ui/section.tsx";
import { counted } from "../words.ts";

export function ViewAs(): ReactNode {
  const [person, setPerson] = useState<Option | null>(null);
  return (
    <Section
      title="View as"
      about="All that one person can do under the published policy. It does not sign you in as them."
    >
      <div className="glc-row">
        <PersonPicker label="Person" value={person} onChange={setPerson} />
      </div>
      {person ? <Permissions user={person.id} /> : <Empty>Choose a person.</Empty>}
    </Section>
  );
}

function Permissions({ user }: { user: string }): ReactNode {
  const { tenantNoun } = useConsole();
  const labels = useLabels();
  return (
    <Loaded query={useAdminQuery("viewAs", { user }, { isExact: true })}>
      {({ isMember, roles, tableRoles, resources }) =>
        !isMember ? (
          <Empty>They are not a member of this {tenantNoun}, and can do nothing here.</Empty>
        ) : (
          <>
            <p>
              {roles.length > 0
                ? `Roles, with inherited ones: ${roles.join(", ")}.`
                : "They have no role."}
              {[
                ...new Set(
                  tableRoles.map(({ role, table }) => ` “${role}” comes from the app’s ${table}.`),
                ),
              ]}
            </p>
            <table className="glc-table glc-effective">
              <thead>
                <tr>
                  <th scope="col">Action</th>
                  <th scope="col">Access</th>
                  <th scope="col">Because</th>
                </tr>
              </thead>
              {resources.map(({ name: resource, actions }) => (
                <tbody key={resource}>
                  {actions.map(({ name, state, rules, moreRules }) => (
                    <tr key={name}>
                      <th scope="row">{labels.access(resource, name)}</th>
                      <td>
                        <AccessLevel state={state} />
                      </td>
                      <td>
                        {rules.map((sentence, index) => (
                          <p key={index}>{sentence}</p>
                        ))}
                        {moreRules > 0 && <small>And {counted(moreRules, "more rule")}.</small>}
                      </td>
                    </tr>
                  ))}
                </tbody>
              ))}
            </table>
          </>
        )
      }
    </Loaded>
  );
}
