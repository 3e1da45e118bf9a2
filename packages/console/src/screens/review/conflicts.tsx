import type { ReactNode } from "react";
import type { Outputs } from "../../client.ts";
import { useConsole } from "../../context.ts";
import { useAction, useUnstage } from "../../requests.ts";
import { timeInWords } from "../../times.ts";
import { DiffItem } from "../../ui/entry.tsx";
import { Problem } from "../../ui/loaded.tsx";
import { Section } from "../../ui/section.tsx";
import { counted } from "../../words.ts";

export function Conflicts({
  review: { conflicts, moreConflicts, revision },
}: {
  review: Outputs["review"];
}): ReactNode {
  const { client } = useConsole();
  const drop = useUnstage();
  const keep = useAction(() =>
    client.acknowledge
      .mutate({ revision })
      .then(() => "Your changes now follow theirs. Check the outcome."),
  );
  return (
    <Section
      title="Someone changed the same thing"
      about="This was published after you made your edits. Decide before you publish."
    >
      {conflicts.map(({ revision: number, author, at, theirs, mine, moreOfMine }) => (
        <div
          key={`${number} ${theirs.id} ${theirs.added}`}
          className="glc-callout glc-is-warn glc-stack glc-tight"
        >
          <h3>
            {author ?? "Another service"}, in revision {number} on {timeInWords(at)}
          </h3>
          <ul className="glc-entries">
            <DiffItem line={theirs} />
          </ul>
          <h3>Your draft</h3>
          <ul className="glc-entries">
            {mine.map((line) => (
              <DiffItem key={line.id} line={line} />
            ))}
          </ul>
          {moreOfMine > 0 && <small>And {counted(moreOfMine, "more change")} of yours.</small>}
          {moreOfMine === 0 && (
            <div className="glc-actions">
              <button
                type="button"
                disabled={drop.isPending}
                onClick={() => drop.mutate(mine.map(({ id }) => id))}
              >
                Drop mine
              </button>
            </div>
          )}
        </div>
      ))}
      {moreConflicts > 0 && (
        <p>
          There {moreConflicts === 1 ? "is" : "are"} {counted(moreConflicts, "more conflict")}.
        </p>
      )}
      <Problem error={drop.error ?? keep.error} />
      <div className="glc-actions">
        <button type="button" disabled={keep.isPending} onClick={() => keep.mutate()}>
          Apply mine on top of theirs
        </button>
      </div>
    </Section>
  );
}
