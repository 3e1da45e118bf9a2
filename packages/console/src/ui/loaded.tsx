import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

interface Props<Data> {
  query: UseQueryResult<Data>;
  waiting?: string;
  children: (data: Data) => ReactNode;
}

/** Shows a query's data, or stands in for data that is on its way or failed to come. */
export function Loaded<Data>({ query, waiting = "Loading…", children }: Props<Data>): ReactNode {
  const { data, error } = query;
  return (
    <>
      <Problem error={error}>
        <button type="button" onClick={() => void query.refetch()}>
          Try again
        </button>
      </Problem>
      {data !== undefined ? children(data) : !error && <Empty isBusy>{waiting}</Empty>}
    </>
  );
}

export function Problem({
  error,
  children,
}: {
  error: { message: string } | null;
  children?: ReactNode;
}): ReactNode {
  return (
    error && (
      <p role="alert" className="glc-callout glc-is-bad">
        {error.message} {children}
      </p>
    )
  );
}

export function Empty({ isBusy, children }: { isBusy?: boolean; children: ReactNode }): ReactNode {
  return (
    <p className="glc-empty" aria-busy={isBusy}>
      {children}
    </p>
  );
}
