import { useState, type ReactNode } from "react";
import { useConsole } from "../context.ts";
import { MemberEnd, NewMember } from "../editor/member-editor.tsx";
import { usePlace } from "../place.ts";
import { useAdminQuery } from "../requests.ts";
import { Opener } from "../ui/dialog.tsx";
import { Badge, EntryItem } from "../ui/entry.tsx";
import { TextField } from "../ui/field.tsx";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { Pager, usePage } from "../ui/pager.tsx";
import { RoleFilter } from "../ui/pickers.tsx";
import { Section } from "../ui/section.tsx";
import { useSettled } from "../ui/use-settled.ts";

export function Members(): ReactNode {
  const { canManage } = useConsole().overview;
  const { role } = usePlace();
  const [typed, setTyped] = useState("");
  const filter = { role, search: useSettled(typed) };
  const [page, setPage] = usePage(filter);
  const query = useAdminQuery("members", { ...filter, page });
  const hasEnded = (until: string | undefined): boolean =>
    !!until && Date.parse(until) <= query.dataUpdatedAt;

  const add = (
    <Opener label="Add a member" className="glc-primary">
      {(close) => <NewMember role={role} onClose={close} />}
    </Opener>
  );
  return (
    <Section
      title="Members"
      about="Who has which role. The newest come first, and any from the app’s own tables last."
      tools={canManage && add}
    >
      <div className="glc-fields">
        <TextField
          label="Search"
          type="search"
          placeholder="A name, or a service account’s id"
          value={typed}
          onChange={setTyped}
        />
        <RoleFilter />
      </div>
      <Loaded query={query}>
        {(members) => (
          <>
            {members.total === 0 && <Empty>Nobody matches.</Empty>}
            <ul className="glc-entries">
              {members.items.map((entry) => (
                <EntryItem
                  key={entry.id}
                  entry={entry}
                  note={hasEnded(entry.membership?.until) && <Badge tone="warn">ended</Badge>}
                >
                  <Opener label="Set an end">
                    {(close) => <MemberEnd entry={entry} onClose={close} />}
                  </Opener>
                </EntryItem>
              ))}
            </ul>
            <Pager of="members" at={members} onPage={setPage} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
