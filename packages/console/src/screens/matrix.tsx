import { useState, type ReactNode } from "react";
import type { Outputs } from "../client.ts";
import { CellEditor, type CellAddress } from "../editor/cell-editor.tsx";
import { useLabels } from "../labels.ts";
import { hrefOf } from "../place.ts";
import { useAdminQuery } from "../requests.ts";
import { AccessLevel, STATES } from "../ui/access-level.tsx";
import { TextField } from "../ui/field.tsx";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { Pager, usePage } from "../ui/pager.tsx";
import { Section } from "../ui/section.tsx";
import { useSettled } from "../ui/use-settled.ts";

type Cell = Outputs["matrix"]["resources"]["items"][number]["actions"][number]["cells"][number];

export function Matrix(): ReactNode {
  const [typed, setTyped] = useState("");
  const search = useSettled(typed);
  const [page, setPage] = usePage(search);
  const [resourcePage, setResourcePage] = usePage();
  const [opened, setOpened] = useState<CellAddress>();
  const labels = useLabels();
  const query = useAdminQuery("matrix", { search, page, resourcePage });

  return (
    <Section
      title="What each role can do"
      about="Choose a cell to see its rules, or to change it. A deny always beats an allow."
    >
      <div className="glc-row glc-spread">
        <TextField label="Find a role" type="search" value={typed} onChange={setTyped} />
        {query.data && <Pager of="roles" at={query.data.roles} onPage={setPage} />}
      </div>
      <Loaded query={query}>
        {({ roles, resources }) =>
          roles.total === 0 ? (
            <Empty>
              {search ? (
                "No role matches."
              ) : (
                <>
                  There is no role yet. <a href={hrefOf("roles")}>Create one.</a>
                </>
              )}
            </Empty>
          ) : (
            <>
              <div className="glc-scroll">
                <table className="glc-matrix">
                  <thead>
                    <tr>
                      <th scope="col">Action</th>
                      {roles.items.map((role) => (
                        <th key={role} scope="col">
                          <a href={hrefOf("roles", role)}>{role}</a>
                        </th>
                      ))}
                    </tr>
                  </thead>
                  {resources.items.map(({ name: resource, actions }) => (
                    <tbody key={resource}>
                      <tr>
                        <th scope="rowgroup" colSpan={roles.items.length + 1}>
                          <span>
                            <Described {...labels.resource(resource)} />
                          </span>
                        </th>
                      </tr>
                      {actions.map(({ name: action, cells }) => (
                        <tr key={action}>
                          <th scope="row">
                            <Described {...labels.action(resource, action)} />
                          </th>
                          {roles.items.map((role, index) => (
                            <td key={role}>
                              <CellButton
                                address={{ role, resource, action }}
                                cell={cells[index]!}
                                onOpen={setOpened}
                              />
                            </td>
                          ))}
                        </tr>
                      ))}
                    </tbody>
                  ))}
                </table>
              </div>
              <Pager of="resources" at={resources} onPage={setResourcePage} />
            </>
          )
        }
      </Loaded>
      {opened && <CellEditor cell={opened} onClose={() => setOpened(undefined)} />}
    </Section>
  );
}

function Described({
  label,
  description,
}: {
  label: string;
  description?: string | undefined;
}): ReactNode {
  return (
    <>
      {label}
      {description && <small> {description}</small>}
    </>
  );
}

function CellButton({
  address,
  cell,
  onOpen,
}: {
  address: CellAddress;
  cell: Cell;
  onOpen: (address: CellAddress) => void;
}): ReactNode {
  const labels = useLabels();
  const { state, inheritedFrom, limits, isChanged } = cell;
  const notes = [
    ...(inheritedFrom.length > 0 ? [`from ${inheritedFrom.join(", ")}`] : []),
    ...(isChanged ? ["in draft"] : []),
  ];
  const label = `${address.role}, ${labels.access(address.resource, address.action)}: ${[STATES[state].label, ...(limits?.brief ? [limits.brief] : []), ...notes].join(", ")}`;
  return (
    <button
      type="button"
      aria-label={label}
      title={limits?.sentence}
      className={isChanged ? "glc-is-changed" : undefined}
      onClick={() => onOpen(address)}
    >
      <AccessLevel state={state} />
      {limits?.brief && <span className="glc-limits"> {limits.brief}</span>}
      {notes.length > 0 && <small> {notes.join(", ")}</small>}
    </button>
  );
}
