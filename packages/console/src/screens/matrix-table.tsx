import type { ReactNode } from "react";
import type { Outputs } from "../client.ts";
import type { CellAddress, Column } from "../editor/cell-editor.tsx";
import { AUDIENCES } from "../grantees.ts";
import { useLabels } from "../labels.ts";
import { hrefOf } from "../place.ts";
import { AccessLevel, STATES } from "../ui/access-level.tsx";
import { AudienceNote } from "../ui/audience-note.tsx";

type Matrix = Outputs["matrix"];
type Cell = Matrix["resources"]["items"][number]["actions"][number]["cells"][number];

interface Props {
  matrix: Matrix;
  isOfAudiences: boolean;
  onOpen: (address: CellAddress) => void;
}

/** Actions against the roles, or against the audiences. */
export function MatrixTable({ matrix, isOfAudiences, onOpen }: Props): ReactNode {
  const labels = useLabels();
  const columns: Column[] = isOfAudiences
    ? matrix.audiences.map((audience) => ({ audience }))
    : matrix.roles.items.map((role) => ({ role }));
  return (
    <div className="glc-scroll">
      <table className={isOfAudiences ? "glc-matrix glc-audiences" : "glc-matrix"}>
        <thead>
          <tr>
            <th scope="col">Action</th>
            {columns.map((to) => (
              <th key={titleOf(to)} scope="col">
                {"audience" in to ? (
                  <>
                    {titleOf(to)} <AudienceNote audience={to.audience} />
                  </>
                ) : (
                  <a href={hrefOf("roles", to.role)}>{to.role}</a>
                )}
              </th>
            ))}
          </tr>
        </thead>
        {matrix.resources.items.map(({ name: resource, actions }) => (
          <tbody key={resource}>
            <tr>
              <th scope="rowgroup" colSpan={columns.length + 1}>
                <span>
                  <Described {...labels.resource(resource)} />
                </span>
              </th>
            </tr>
            {actions.map(({ name: action, cells, audienceCells }) => (
              <tr key={action}>
                <th scope="row">
                  <Described {...labels.action(resource, action)} />
                </th>
                {columns.map((to, index) => (
                  <td key={titleOf(to)}>
                    <CellButton
                      address={{ to, resource, action }}
                      cell={(isOfAudiences ? audienceCells : cells)[index]!}
                      onOpen={onOpen}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

function titleOf(column: Column): string {
  return "audience" in column ? AUDIENCES[column.audience] : column.role;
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
  const { state, inheritedFrom, fromAudiences = [], limits, isChanged } = cell;
  const sources = [...inheritedFrom, ...fromAudiences.map((it) => AUDIENCES[it])];
  const notes = [
    ...(sources.length > 0 ? [`from ${sources.join(", ")}`] : []),
    ...(isChanged ? ["in draft"] : []),
  ];
  const label = `${titleOf(address.to)}, ${labels.access(address.resource, address.action)}: ${[STATES[state].label, ...(limits?.brief ? [limits.brief] : []), ...notes].join(", ")}`;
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
