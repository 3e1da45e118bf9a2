import { useState, type ReactNode } from "react";
import { useConsole } from "../context.ts";
import { CellEditor, type CellAddress } from "../editor/cell-editor.tsx";
import { hrefOf } from "../place.ts";
import { useAdminQuery } from "../requests.ts";
import { Radios, TextField } from "../ui/field.tsx";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { Pager, usePage } from "../ui/pager.tsx";
import { Section } from "../ui/section.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { MatrixTable } from "./matrix-table.tsx";

export function Matrix(): ReactNode {
  const { hasTenants } = useConsole().overview.catalog;
  const [shown, setShown] = useState("roles");
  const [typed, setTyped] = useState("");
  const search = useSettled(typed);
  const [page, setPage] = usePage(search);
  const [resourcePage, setResourcePage] = usePage();
  const [opened, setOpened] = useState<CellAddress>();
  const query = useAdminQuery("matrix", { search, page, resourcePage });
  const isOfAudiences = shown === "audiences";

  return (
    <Section
      title={isOfAudiences ? "What people can do whatever their role" : "What each role can do"}
      about="Choose a cell to see its rules, or to change it. A deny always beats an allow."
    >
      <div className="glc-row glc-spread">
        <div className="glc-switch">
          <Radios
            label="Columns"
            value={shown}
            choices={[
              ["roles", "Roles"],
              ["audiences", hasTenants ? "Every member and the public" : "The public"],
            ]}
            onChange={setShown}
          />
        </div>
        {!isOfAudiences && (
          <TextField label="Find a role" type="search" value={typed} onChange={setTyped} />
        )}
        {!isOfAudiences && query.data && (
          <Pager of="roles" at={query.data.roles} onPage={setPage} />
        )}
      </div>
      <Loaded query={query}>
        {(matrix) =>
          matrix.roles.total === 0 && !isOfAudiences ? (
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
              <MatrixTable matrix={matrix} isOfAudiences={isOfAudiences} onOpen={setOpened} />
              <Pager of="resources" at={matrix.resources} onPage={setResourcePage} />
            </>
          )
        }
      </Loaded>
      {opened && <CellEditor cell={opened} onClose={() => setOpened(undefined)} />}
    </Section>
  );
}
