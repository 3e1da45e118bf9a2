import type { ReactNode } from "react";
import type { Outputs } from "../client.ts";
import { hrefOf } from "../place.ts";
import { useAdminQuery } from "../requests.ts";
import { EntryItem } from "../ui/entry.tsx";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { Pager, usePage } from "../ui/pager.tsx";
import { Section } from "../ui/section.tsx";
import { SecondOpinions } from "./second-opinions.tsx";

type Finding = Outputs["health"]["items"][number];

const KINDS: Record<Finding["kind"], { title: string; about: string }> = {
  unreadable: {
    title: "Cannot be read",
    about:
      "These name something that the app no longer has, or were written from outside. They allow nothing. One that may be a deny blocks all that it could cover.",
  },
  circular: {
    title: "Contradict themselves",
    about:
      "Whoever has all the rules of such a circle is denied its actions, until one is removed.",
  },
  "missing-index": {
    title: "Missing indexes",
    about: "Checks and lists slow down as these tables grow. Pass this on to a developer.",
  },
  "unknown-value": {
    title: "Values that are no role",
    about: "These grant nothing. Correct them in the app, or give such a role its rules.",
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
  const query = useAdminQuery("health", { page });
  return (
    <>
      <Section title="Health" about="Rules and roles that do nothing, or get in the way.">
        <Loaded query={query} waiting="Examining the rules…">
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
                      .map((finding, index) => (
                        <FindingItem key={finding.entry?.id ?? index} finding={finding} />
                      ))}
                  </ul>
                </div>
              ))}
              <Pager of="findings" at={findings} onPage={setPage} />
            </>
          )}
        </Loaded>
      </Section>
      {query.data && (
        <SecondOpinions
          opinions={query.data.secondOpinion}
          onRefresh={() => void query.refetch()}
        />
      )}
    </>
  );
}

function FindingItem({
  finding: { kind, entry, role, model, index, text },
}: {
  finding: Finding;
}): ReactNode {
  if (entry)
    return (
      <EntryItem
        entry={entry}
        keepDuplicates={kind === "duplicate"}
        note={["unreadable", "circular", "shadowed"].includes(kind) && <small>{text}</small>}
      />
    );
  if (model)
    return (
      <li>
        <div className="glc-sentence">
          {index ? (
            <>
              Add <code>{index}</code> to the model <code>{model}</code>.<small>{text}</small>
            </>
          ) : (
            text
          )}
        </div>
      </li>
    );
  return (
    <li>
      <a href={hrefOf("roles", role)}>{role}</a>
    </li>
  );
}
