import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { Grantee } from "grantline";
import { useState, type ReactNode } from "react";
import { useConsole } from "./client.ts";
import { Loading } from "./loading.tsx";
import { RemoveButton } from "./remove-button.tsx";

interface Entry {
  id: number;
  tenant?: string;
  until?: string;
}

interface Page<Item> {
  items: Item[];
  people: { id: string; name: string }[];
  page: number;
  lastPage: number;
  total: number;
}

interface Props<Item> {
  title: string;
  load: (input: { role?: string; page: number }) => Promise<Page<Item>>;
  children: (item: Item, nameOf: (grantee: Grantee) => string) => ReactNode;
}

/** Rules or memberships, newest first, by page. */
export function EntryList<Item extends Entry>({ title, load, children }: Props<Item>): ReactNode {
  const { overview, tenantNoun } = useConsole();
  const [input, setInput] = useState<{ role?: string; page: number }>({ page: 0 });
  const query = useQuery({
    queryKey: [title, input],
    queryFn: () => load(input),
    placeholderData: keepPreviousData,
  });
  if (!query.data || query.error) return <Loading query={query} />;
  const { items, people, page, lastPage, total } = query.data;
  const nameOf = (grantee: Grantee): string =>
    "role" in grantee
      ? grantee.role
      : (people.find(({ id }) => id === grantee.user)?.name ?? grantee.user);

  return (
    <section className="glc-card" aria-label={title}>
      <div className="glc-bar">
        <h2>
          {title} <span className="glc-muted">{total}</span>
        </h2>
        <select
          aria-label="Filter"
          value={input.role ?? ""}
          onChange={({ target }) => setInput({ role: target.value || undefined, page: 0 })}
        >
          <option value="">All roles</option>
          {[...new Set([...overview.roles, ...(input.role ? [input.role] : [])])].map((role) => (
            <option key={role} value={role}>
              {role}
            </option>
          ))}
        </select>
      </div>
      {items.length === 0 && <p className="glc-empty">There is nothing here yet.</p>}
      <ul className="glc-entries">
        {items.map((item) => (
          <li key={item.id}>
            <div id={`glc-row-${item.id}`}>
              {children(item, nameOf)}
              {item.until && <End time={new Date(item.until)} now={query.dataUpdatedAt} />}
            </div>
            {overview.catalog.hasTenants && (
              <span className="glc-muted">
                {item.tenant === undefined ? "Every" : "This"} {tenantNoun}
              </span>
            )}
            {(item.tenant === undefined ? overview.canManageAllTenants : overview.canManage) && (
              <RemoveButton id={item.id} />
            )}
          </li>
        ))}
      </ul>
      {lastPage > 0 && (
        <div className="glc-bar">
          <button
            type="button"
            disabled={page === 0}
            onClick={() => setInput({ ...input, page: page - 1 })}
          >
            Previous
          </button>
          <span className="glc-muted">
            Page {page + 1} of {lastPage + 1}
          </span>
          <button
            type="button"
            disabled={page === lastPage}
            onClick={() => setInput({ ...input, page: page + 1 })}
          >
            Next
          </button>
        </div>
      )}
    </section>
  );
}

function End({ time, now }: { time: Date; now: number }): ReactNode {
  const when = time.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return <small>{+time > now ? `Until ${when}` : `Ended ${when}`}</small>;
}
