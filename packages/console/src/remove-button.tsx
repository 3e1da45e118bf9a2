import { useState, type ReactNode } from "react";
import { useChange } from "./use-change.ts";

/** Removes a row of the policy on a second click. The element `glc-row-<id>` describes the row. */
export function RemoveButton({ id }: { id: number }): ReactNode {
  const [asking, setAsking] = useState(false);
  const change = useChange("Removed");

  function onClick(): void {
    if (asking) change.mutate({ type: "removeRow", id }, { onSettled: () => setAsking(false) });
    else setAsking(true);
  }

  return (
    <>
      <span className="glc-actions">
        <button
          type="button"
          className={asking ? "glc-danger" : undefined}
          aria-describedby={`glc-row-${id}`}
          disabled={change.isPending}
          onClick={onClick}
        >
          {asking ? "Yes, remove" : "Remove"}
        </button>
        {asking && (
          <button type="button" onClick={() => setAsking(false)}>
            Keep
          </button>
        )}
      </span>
      {change.error && (
        <p role="alert" className="glc-error">
          {change.error.message}
        </p>
      )}
    </>
  );
}
