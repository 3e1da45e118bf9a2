import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

/** Stands in for data that is on its way, or failed to come. */
export function Loading({ query }: { query: UseQueryResult }): ReactNode {
  if (!query.error) return <p className="glc-empty">Loading…</p>;
  return (
    <p role="alert" className="glc-error">
      {query.error.message}{" "}
      <button type="button" onClick={() => void query.refetch()}>
        Try again
      </button>
    </p>
  );
}
