import { useState, type ReactNode } from "react";
import type { Inputs, Outputs } from "../client.ts";
import { useConsole } from "../context.ts";
import { goTo } from "../place.ts";
import { stagedInWords, useAction, useAdminQuery } from "../requests.ts";
import { timeInWords } from "../times.ts";
import { DiffItem } from "../ui/entry.tsx";
import { Empty, Loaded, Problem } from "../ui/loaded.tsx";
import { Pager, useCursor, usePage } from "../ui/pager.tsx";
import { Section } from "../ui/section.tsx";

type Revision = Outputs["revisions"]["items"][number];

export function History(): ReactNode {
  const [before, pager] = useCursor<number>();
  return (
    <Section
      title="History"
      about="Every published revision. Going back makes a new one, which you review first."
    >
      <Loaded query={useAdminQuery("revisions", { before })}>
        {({ items, next }) => (
          <>
            {items.length === 0 && <Empty>Nothing has been published here yet.</Empty>}
            <ul className="glc-revisions">
              {items.map((revision, index) => (
                <RevisionItem
                  key={revision.revision}
                  revision={revision}
                  isLatest={index === 0 && before === undefined}
                />
              ))}
            </ul>
            {pager("revisions", next)}
          </>
        )}
      </Loaded>
    </Section>
  );
}

function RevisionItem({
  revision,
  isLatest,
}: {
  revision: Revision;
  isLatest: boolean;
}): ReactNode {
  const { revision: number, note, author, at, added, removed } = revision;
  const [isOpen, setOpen] = useState(false);
  return (
    <li>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <strong>Revision {number}</strong> {note}
          <small>
            {author ?? "Another service"}, {timeInWords(at)} · {added.toLocaleString("en")} added,{" "}
            {removed.toLocaleString("en")} removed.
          </small>
        </summary>
        {isOpen && <RevisionDiff revision={revision} isLatest={isLatest} />}
      </details>
    </li>
  );
}

function RevisionDiff({
  revision: { revision },
  isLatest,
}: {
  revision: Revision;
  isLatest: boolean;
}): ReactNode {
  const { client, overview } = useConsole();
  const [page, setPage] = usePage();
  const undo = useAction(async (range: Inputs["undo"]) => {
    const staged = await client.undo.mutate(range);
    if (staged.changed > 0) goTo("review");
    return [stagedInWords(staged), ...(staged.changed > 0 ? [] : staged.notices)].join(" ");
  });
  return (
    <div className="glc-stack">
      <Loaded query={useAdminQuery("revision", { revision, page })}>
        {(diff) => (
          <>
            <ul className="glc-entries">
              {diff.items.map((line) => (
                <DiffItem key={`${line.id} ${line.added}`} line={line} />
              ))}
            </ul>
            <Pager of="changes" at={diff} onPage={setPage} />
          </>
        )}
      </Loaded>
      <Problem error={undo.error} />
      {overview.canManage && (
        <div className="glc-actions">
          <button
            type="button"
            disabled={undo.isPending}
            onClick={() => undo.mutate({ from: revision, through: revision })}
          >
            Undo this revision
          </button>
          {!isLatest && (
            <button
              type="button"
              disabled={undo.isPending}
              onClick={() => undo.mutate({ from: revision + 1 })}
            >
              Roll back to this revision
            </button>
          )}
        </div>
      )}
    </div>
  );
}
