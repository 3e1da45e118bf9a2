import { useState, type ReactNode } from "react";

interface PagerProps {
  /** What is paged, for the buttons' names. */
  of: string;
  summary: string;
  onPrevious: (() => void) | undefined;
  onNext: (() => void) | undefined;
}

function Buttons({ of, summary, onPrevious, onNext }: PagerProps): ReactNode {
  if (!onPrevious && !onNext) return null;
  return (
    <div className="glc-pager">
      <span className="glc-muted">{summary}</span>
      <button
        type="button"
        aria-label={`Previous ${of}`}
        disabled={!onPrevious}
        onClick={onPrevious}
      >
        Previous
      </button>
      <button type="button" aria-label={`Next ${of}`} disabled={!onNext} onClick={onNext}>
        Next
      </button>
    </div>
  );
}

interface Numbered {
  of: string;
  at: { page: number; lastPage: number; total: number };
  onPage: (page: number) => void;
}

export function Pager({ of, at: { page, lastPage, total }, onPage }: Numbered): ReactNode {
  const [number, pages, count] = [page + 1, lastPage + 1, total].map((it) =>
    it.toLocaleString("en"),
  );
  return (
    <Buttons
      of={of}
      summary={`${count} ${of}, page ${number} of ${pages}`}
      onPrevious={page > 0 ? () => onPage(page - 1) : undefined}
      onNext={page < lastPage ? () => onPage(page + 1) : undefined}
    />
  );
}

/** State that goes back to its start whenever the filter changes. */
function useFiltered<Value>(filter: unknown, start: Value): [Value, (value: Value) => void] {
  const key = JSON.stringify(filter);
  const [state, setState] = useState({ key, value: start });
  return [state.key === key ? state.value : start, (value) => setState({ key, value })];
}

export function usePage(filter: unknown = null): [number, (page: number) => void] {
  return useFiltered(filter, 0);
}

/** Paging for a list that knows only where its next page starts. */
export function useCursor<Cursor>(
  filter: unknown = null,
): [Cursor | undefined, (of: string, next: Cursor | null) => ReactNode] {
  const [trail, setTrail] = useFiltered<Cursor[]>(filter, []);
  const pager = (of: string, next: Cursor | null): ReactNode => (
    <Buttons
      of={of}
      summary={`Page ${trail.length + 1}`}
      onPrevious={trail.length > 0 ? () => setTrail(trail.slice(0, -1)) : undefined}
      onNext={next === null || next === trail.at(-1) ? undefined : () => setTrail([...trail, next])}
    />
  );
  return [trail.at(-1), pager];
}
