import { useQueryClient } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { Outputs } from "../../client.ts";
import { useConsole } from "../../context.ts";
import { goTo, hrefOf } from "../../place.ts";
import {
  PUBLISHING,
  useAction,
  useAdminQuery,
  useIsPublishing,
  useUnstage,
} from "../../requests.ts";
import { DiffItem } from "../../ui/entry.tsx";
import { TextField } from "../../ui/field.tsx";
import { Empty, Loaded, Problem } from "../../ui/loaded.tsx";
import { Pager, usePage } from "../../ui/pager.tsx";
import { TaskProgress } from "../../ui/progress.tsx";
import { Section } from "../../ui/section.tsx";
import { Conflicts } from "./conflicts.tsx";
import { Impact } from "./impact.tsx";
import { OpeningsWarning } from "./openings.tsx";

export function Review(): ReactNode {
  const { draftSize, canManage } = useConsole().overview;
  if (draftSize > 0 && canManage) return <DraftReview />;
  return (
    <Section title="Review">
      <Empty>
        Your draft is empty. <a href={hrefOf("matrix")}>Go to the matrix.</a>
      </Empty>
    </Section>
  );
}

function DraftReview(): ReactNode {
  const query = useAdminQuery("review", undefined, { isExact: true });
  const review = query.isFetching ? undefined : query.data;
  return (
    <>
      <OpeningsWarning openings={review?.impact?.openings ?? []} />
      {review && review.conflicts.length > 0 && <Conflicts review={review} />}
      <Section title="Who gains and who loses">
        {query.isFetching ? (
          <Empty isBusy>
            <TaskProgress task="review">Working out who is affected…</TaskProgress>
          </Empty>
        ) : (
          <Loaded query={query}>
            {({ impact }) =>
              impact ? <Impact impact={impact} /> : <Empty>This draft cannot be applied.</Empty>
            }
          </Loaded>
        )}
      </Section>
      <Diff notices={query.data?.notices ?? []} />
      <Publish review={review} />
    </>
  );
}

function Diff({ notices }: { notices: string[] }): ReactNode {
  const [page, setPage] = usePage();
  const query = useAdminQuery("draft", { page });
  const unstage = useUnstage();
  const isPublishing = useIsPublishing();
  return (
    <Section title="What changes">
      {notices.length > 0 && <p className="glc-callout glc-is-warn">{notices.join("\n")}</p>}
      <Problem error={unstage.error} />
      <Loaded query={query}>
        {(diff) => (
          <>
            <ul className="glc-entries">
              {diff.items.map((line) => (
                <DiffItem key={line.id} line={line}>
                  <div className="glc-actions">
                    <button
                      type="button"
                      disabled={unstage.isPending || isPublishing}
                      onClick={() => unstage.mutate([line.id])}
                    >
                      Take out
                    </button>
                  </div>
                </DiffItem>
              ))}
            </ul>
            <Pager of="changes" at={diff} onPage={setPage} />
          </>
        )}
      </Loaded>
    </Section>
  );
}

function Publish({ review }: { review: Outputs["review"] | undefined }): ReactNode {
  const { client } = useConsole();
  const queries = useQueryClient();
  const [note, setNote] = useState("");
  const publish = useAction(async (version: string) => {
    const { revision, added, removed } = await client.publish
      .mutate({
        version,
        note: note.trim() || undefined,
        reviewed: { revision: review!.revision, digest: review!.impact!.digest },
      })
      .catch((error: unknown) => {
        void queries.invalidateQueries();
        throw error;
      });
    goTo("history");
    return added + removed > 0
      ? `Published as revision ${revision}.`
      : "The policy said all of this already.";
  }, PUBLISHING);
  // A refusal was about one version of the draft.
  const failure = publish.variables === review?.version ? publish.error : null;
  const version =
    review && !review.refusal && review.conflicts.length === 0 ? review.version : null;

  return (
    <Section title="Publish" about="It becomes one revision, and holds at once for everyone.">
      <form
        className="glc-stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (version) publish.mutate(version);
        }}
      >
        <Problem
          error={
            review?.refusal ? { message: `This cannot be published. ${review.refusal}` } : failure
          }
        />
        <TextField
          label="Note"
          hint="Say why. It is kept in the history."
          maxLength={2_000}
          value={note}
          onChange={setNote}
        />
        <div className="glc-actions">
          {publish.isPending && <TaskProgress task="publish" />}
          <button className="glc-primary" disabled={!version || publish.isPending}>
            {publish.isPending ? "Publishing…" : "Publish"}
          </button>
        </div>
      </form>
    </Section>
  );
}
