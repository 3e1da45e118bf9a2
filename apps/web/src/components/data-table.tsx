"use client";

import { Table, VisuallyHidden } from "@radix-ui/themes";
import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import type { ListState, ListUrl } from "~/client/use-list-url.ts";

export interface Column<Item> {
  label: string;
  cell: (item: Item) => ReactNode;
  /** The field to sort by. */
  sort?: string;
  /** `control` has no visible heading. `detail` is left out on a phone. */
  kind?: "control" | "detail";
}

interface Props<Item> {
  items: Item[];
  /** `false` stands for a column that this user does not get. */
  columns: (Column<Item> | false)[];
  /** The fields that this user may sort by. */
  sortable: readonly string[];
  state: ListState;
  url: ListUrl;
}

export function DataTable<Item extends { id: string }>({
  items,
  columns,
  sortable,
  state,
  url,
}: Props<Item>): ReactNode {
  const shown = columns.filter((column) => column !== false);
  const ascending = state.order === "asc";
  const Arrow = ascending ? ArrowUp : ArrowDown;

  function heading({ label, sort, kind }: Column<Item>): ReactNode {
    if (kind === "control") return <VisuallyHidden>{label}</VisuallyHidden>;
    if (!sort || !sortable.includes(sort)) return label;
    const order = sort === state.sort && ascending ? "desc" : "asc";
    return (
      <button type="button" className="sort" onClick={() => url.set({ sort, order })}>
        {label} {sort === state.sort && <Arrow size={14} />}
      </button>
    );
  }

  return (
    <Table.Root variant="surface">
      <Table.Header>
        <Table.Row>
          {shown.map((column) => (
            <Table.ColumnHeaderCell
              key={column.label}
              className={column.kind}
              aria-sort={
                column.sort !== state.sort ? undefined : ascending ? "ascending" : "descending"
              }
            >
              {heading(column)}
            </Table.ColumnHeaderCell>
          ))}
        </Table.Row>
      </Table.Header>
      <Table.Body>
        {items.map((item) => (
          <Table.Row key={item.id} align="center">
            {shown.map(({ label, kind, cell }) => (
              <Table.Cell key={label} className={kind}>
                {cell(item) ?? "–"}
              </Table.Cell>
            ))}
          </Table.Row>
        ))}
      </Table.Body>
    </Table.Root>
  );
}
