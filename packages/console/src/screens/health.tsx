import type { ReactNode } from "react";
import type { Outputs } from "../client.ts";
import { hrefOf } from "../place.ts";
import { useAdminQuery } from "../requests.ts";
import { EntryItem } from "../ui/entry.tsx";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { Pager, usePage } from "../ui/pager.tsx";
import { Section } from "../ui/section.tsx";

type Finding = Outputs["health"]["items"][number];

const KINDS: Record<Finding["kind"], { title: string; about: string }> = {
  unreadable: {
    title: "Cannot be read",
    about:
      "These name something that the app no longer has, or were written from outside. They allow nothing. One that may be a deny blocks all that it could cover.",
  },
  expired: { title: "Ended", about: "These no longer hold." },
  impossible: { title: "Can never apply", about: "Check whether you meant another condition." },
  duplicate: {
    title: "Duplicates",
    about: "An earlier row says the same, and stays when you remove these.",
  },
  shadowed: {
    title: "Covered by another rule",
    about: "Removing these changes nothing for anyone.",
  },
  "no-members": { title: "Roles with no members", about: "Their rules reach nobody." },
};

export function Health(): ReactNode {
  const [page, setPage] = usePage();
  return (
    <Section title="Health" about="Rules and roles that do nothing, or get in the way.">
      <Loaded query={useAdminQuery("health", { page })} waiting="Examining the rules…">
        {(findings) => (
          <>
            {findings.total === 0 && <Empty>Nothing to tidy up.</Empty>}
            {[...new Set(findings.items.map(({ kind }) => kind))].map((kind) => (
              <div
                key={kind}
                role="group"
                aria-label={KINDS[kind].title}
                className="glc-stack glc-tight"
              >
                <div>
                  <h3>{KINDS[kind].title}</h3>
                  <small>{KINDS[kind].about}</small>
                </div>
                <ul className="glc-entries">
                  {findings.items
                    .filter((it) => it.kind === kind)
                    .map((finding) => (
                      <FindingItem key={finding.entry?.id ?? finding.role} finding={finding} />
                    ))}
                </ul>
              </div>
            ))}
            <Pager of="findings" at={findings} onPage={setPage} />
          </>
        )}
      </Loaded>
    </Section>
  );
}

function FindingItem({ finding: { kind, entry, role, text } }: { finding: Finding }): ReactNode {
  if (entry)
    return (
      <EntryItem
        entry={entry}
        keepDuplicates={kind === "duplicate"}
        note={(kind === "unreadable" || kind === "shadowed") && <small>{text}</small>}
      />
    );
  return (
    <li>
      <a href={hrefOf("roles", role)}>{role}</a>
    </li>
  );
}
