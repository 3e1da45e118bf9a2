import type { ReactNode } from "react";
import { useConsole } from "./context.ts";
import { hrefOf } from "./place.ts";
import { conflictInWords, useAction, useIsPublishing } from "./requests.ts";
import { FormDialog, Opener } from "./ui/dialog.tsx";
import { counted } from "./words.ts";

/** Says on every screen whether there is something to publish. */
export function DraftBar({
  notice,
  isReviewing,
}: {
  notice: string;
  isReviewing: boolean;
}): ReactNode {
  const { draftSize, revision, canManage } = useConsole().overview;
  const hasDraft = draftSize > 0 && canManage;
  const isPublishing = useIsPublishing();
  return (
    <div className={hasDraft ? "glc-draft-bar glc-has-draft" : "glc-draft-bar"}>
      <p>
        {hasDraft ? (
          <strong>{counted(draftSize, "unpublished change")}</strong>
        ) : (
          <span className="glc-muted">
            Revision {revision}.{" "}
            {canManage
              ? "Edits collect in a draft until you publish it."
              : "You can look, and not change."}
          </span>
        )}{" "}
        <span role="status">{notice}</span>
      </p>
      {hasDraft && (
        <div className="glc-actions">
          <Opener label="Discard" isDisabled={isPublishing}>
            {(close) => <Discard onClose={close} />}
          </Opener>
          {!isReviewing && (
            <a className="glc-button glc-primary" href={hrefOf("review")}>
              Review and publish
            </a>
          )}
        </div>
      )}
    </div>
  );
}

function Discard({ onClose }: { onClose: () => void }): ReactNode {
  const { client, overview } = useConsole();
  const discard = useAction(() =>
    client.discard
      .mutate({ expectsDraft: true })
      .then(() => "The draft is discarded.", conflictInWords),
  );
  return (
    <FormDialog
      title="Discard the draft?"
      submit="Discard the draft"
      isDanger
      state={discard}
      onSubmit={() => discard.mutateAsync()}
      onClose={onClose}
    >
      <p>
        This drops {counted(overview.draftSize, "change")}. The published policy stays as it is.
      </p>
    </FormDialog>
  );
}
