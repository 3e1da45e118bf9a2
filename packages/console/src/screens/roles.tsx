import { useState, type ReactNode } from "react";
import { useConsole, useMayChange } from "../context.ts";
import { CopyRole, DeleteRole, Inherit, NewRole, RenameRole } from "../editor/role-editors.tsx";
import { hrefOf, usePlace } from "../place.ts";
import { useAdminQuery } from "../requests.ts";
import { Opener } from "../ui/dialog.tsx";
import { EntryItem } from "../ui/entry.tsx";
import { TextField } from "../ui/field.tsx";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { Pager, usePage } from "../ui/pager.tsx";
import { RoleGraph } from "../ui/role-graph.tsx";
import { Section } from "../ui/section.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { counted } from "../words.ts";

export function Roles(): ReactNode {
  const { role } = usePlace();
  return (
    <div className="glc-columns">
      <RoleList selected={role} />
      {role === undefined ? (
        <Section
          title="Inheritance"
          about="An arrow points to the role that is inherited. Choose a role to change it."
        >
          <Inheritance />
        </Section>
      ) : (
        <RoleDetails key={role} name={role} />
      )}
    </div>
  );
}

function RoleList({ selected }: { selected: string | undefined }): ReactNode {
  const { canManage } = useConsole().overview;
  const [typed, setTyped] = useState("");
  const search = useSettled(typed);
  const [page, setPage] = usePage(search);
  const query = useAdminQuery("roles", { search, page });
  const add = (
    <Opener label="New role" className="glc-primary">
      {(close) => <NewRole onClose={close} />}
    </Opener>
  );
  return (
    <Section title="Roles" tools={canManage && add}>
      <TextField label="Find a role" type="search" value={typed} onChange={setTyped} />
      <Loaded query={query}>
        {(roles) => (
          <>
            {roles.total === 0 && <Empty>No role matches.</Empty>}
            <ul className="glc-roles">
              {roles.items.map(({ name, rules, members }) => (
                <li key={name}>
                  <a
                    href={hrefOf("roles", name)}
                    aria-current={name === selected ? "true" : undefined}
                  >
                    {name}{" "}
                    <small>
                      {counted(members, "member")}, {counted(rules, "rule")}
                    </small>
                  </a>
                </li>
              ))}
            </ul>
            <Pager of="roles" at={roles} onPage={setPage} />
          </>
        )}
      </Loaded>
    </Section>
  );
}

function RoleDetails({ name }: { name: string }): ReactNode {
  const { overview, tenantNoun } = useConsole();
  const query = useAdminQuery("roles", { search: name });
  const role = query.data?.items.find((it) => it.name === name);
  const mayChange = useMayChange(role?.isPlatformWide ? null : overview.tenant);
  if (!role) {
    return (
      <Section title={name}>
        <Loaded query={query}>{() => <Empty>No rule or member names this role.</Empty>}</Loaded>
      </Section>
    );
  }

  const tools = (
    <>
      {mayChange && (
        <Opener label="Rename">{(close) => <RenameRole role={role} onClose={close} />}</Opener>
      )}
      <Opener label="Copy">{(close) => <CopyRole role={role} onClose={close} />}</Opener>
      <Opener label="Inherit…">{(close) => <Inherit role={role} onClose={close} />}</Opener>
      {mayChange && (
        <Opener label="Delete">{(close) => <DeleteRole role={role} onClose={close} />}</Opener>
      )}
    </>
  );
  const about = (
    <>
      <a href={hrefOf("members", name)}>{counted(role.members, "member")}</a> and{" "}
      <a href={hrefOf("rules", name)}>{counted(role.rules, "rule")}</a>.
      {role.isPlatformWide && overview.catalog.hasTenants && ` Every ${tenantNoun} has this role.`}
    </>
  );
  return (
    <Section title={name} about={about} tools={overview.canManage && tools}>
      <Inheritance role={name} />
    </Section>
  );
}

function Inheritance({ role }: { role?: string }): ReactNode {
  const query = useAdminQuery("inheritance", { role });
  return (
    <Loaded query={query}>
      {({ items, total }) =>
        total === 0 ? (
          <Empty>
            {role === undefined
              ? "No role inherits another."
              : "It inherits no role, and none inherits it."}
          </Empty>
        ) : (
          <>
            <RoleGraph links={items} selected={role} />
            {total > items.length && (
              <small>
                This shows {items.length} of {counted(total, "link")}. Choose a role to see those
                around it.
              </small>
            )}
            <ul className="glc-entries">
              {items
                .filter(
                  ({ membership }) =>
                    role === undefined ||
                    [membership!.role, ...Object.values(membership!.member)].includes(role),
                )
                .map((entry) => (
                  <EntryItem key={entry.id} entry={entry} />
                ))}
            </ul>
          </>
        )
      }
    </Loaded>
  );
}
