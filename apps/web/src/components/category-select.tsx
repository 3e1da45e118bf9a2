"use client";

import { useCan } from "grantline/react";
import { useState, type ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";

const MORE = " ";

interface Props {
  id: string;
  name: string;
  disabled: boolean;
  /** The category that is stored now. It has no title if the user cannot see it. */
  current: { id: string | null | undefined; title: string | undefined };
  /** A category to leave out, with all those below it. */
  without?: string | undefined;
}

export function CategorySelect({ current, without, ...control }: Props): ReactNode {
  const [chosen, setChosen] = useState(current.id ?? "");
  const { data, hasNextPage, fetchNextPage } = trpc.categories.tree.useInfiniteQuery(
    { limit: 100 },
    { enabled: useCan("list", "categories"), getNextPageParam: (page) => page.nextCursor },
  );
  const labels = new Map<string, string>();
  const leftOut = new Set<string | null | undefined>([without]);
  for (const { id, parentId, title, depth } of data?.pages.flatMap(({ items }) => items) ?? []) {
    if (leftOut.has(id) || leftOut.has(parentId)) leftOut.add(id);
    else labels.set(id, "– ".repeat(depth) + title);
  }
  // The stored category must stay on offer, or saving would drop it.
  if (current.id && !labels.has(current.id))
    labels.set(current.id, current.title ?? "A category that you cannot see");
  return (
    <select
      {...control}
      className="select"
      value={chosen}
      onChange={({ target }) =>
        target.value === MORE ? void fetchNextPage() : setChosen(target.value)
      }
    >
      <option value="">None</option>
      {[...labels].map(([id, label]) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
      {hasNextPage && <option value={MORE}>Load more…</option>}
    </select>
  );
}
