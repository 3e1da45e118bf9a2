import type { ReactNode } from "react";
import { useCaller } from "../../caller/caller-fields.tsx";
import type { Caller } from "../../client.ts";
import { useConsole } from "../../context.ts";
import { useLabels } from "../../labels.ts";
import { useCallerQuery } from "../../requests.ts";
import { AccessLevel, type State } from "../../ui/access-level.tsx";
import { Empty, Loaded } from "../../ui/loaded.tsx";
import { Section } from "../../ui/section.tsx";
import { counted } from "../../words.ts";

export function ViewAs(): ReactNode {
  const { caller, fields, extras } = useCaller();
  return (
    <Section
      title="View as"
      about="All that one caller can do under the published policy. It does not sign you in as them."
    >
      <div className="glc-row">{fields}</div>
      {extras}
      {caller ? <Permissions caller={caller} /> : <Empty>Choose a caller.</Empty>}
    </Section>
  );
}

function Permissions({ caller }: { caller: Caller }): ReactNode {
  const { tenantNoun } = useConsole();
  const labels = useLabels();
  const outsider = caller.visitor
    ? "A visitor is not signed in"
    : `They are not a member of this ${tenantNoun}`;
  return (
    <Loaded query={useCallerQuery("viewAs", caller)}>
      {({ isMember, roles, tableRoles, resources }) =>
        !isMember && resources.every(({ actions }) => actions.every(isShut)) ? (
          <Empty>{outsider}, and can do nothing here.</Empty>
        ) : (
          <>
            <p>
              {!isMember
                ? `${outsider}, and ${caller.visitor ? "has" : "have"} only what is open to people from outside.`
                : roles.length > 0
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
                  {actions.map(({ name, state, rules, moreRules, isOutOfScope }) => (
                    <tr key={name}>
                      <th scope="row">{labels.access(resource, name)}</th>
                      <td>
                        <AccessLevel state={state} />
                      </td>
                      <td>
                        {isOutOfScope && <p>The scopes do not cover it.</p>}
                        {rules.map((sentence, index) => (
                          <p key={index} className={isOutOfScope && "glc-muted"}>
                            {sentence}
                          </p>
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

function isShut({ state }: { state: State }): boolean {
  return state === "none" || state === "denied";
}
