"use client";

import type { Outputs } from "@app/api";
import { Checkbox, Flex, Text } from "@radix-ui/themes";
import { useCanSome } from "grantline/react";
import { useState, type ReactNode } from "react";
import { useListUrl, type ListState } from "~/client/use-list-url.ts";
import { RecordLink } from "~/components/buttons.tsx";
import { DataTable } from "~/components/data-table.tsx";
import { ListFrame } from "~/components/list-frame.tsx";
import { RecordButtons } from "~/components/record-buttons.tsx";
import { formatCount, formatDay } from "~/lib/format.ts";
import { BulkActions } from "./bulk-actions.tsx";
import { StatusBadge, StatusOptions } from "./status.tsx";

interface Props {
  page: Outputs["posts"]["list"];
  state: ListState;
  status: string | undefined;
  sortable: string[];
}

export function PostTable({ page, state, status = "", sortable }: Props): ReactNode {
  const url = useListUrl();
  const seesHits = useCanSome("show", "posts", "hit");
  const setsStatus = useCanSome("edit", "posts", "status");
  const deletes = useCanSome("delete", "posts");
  const [ticked, setTicked] = useState<string[]>([]);
  const selected = page.items.map(({ id }) => id).filter((id) => ticked.includes(id));

  const tools = (
    <>
      <select
        aria-label="Status"
        className="select"
        value={status}
        onChange={({ target }) => url.set({ status: target.value })}
      >
        <option value="">Any status</option>
        <StatusOptions />
      </select>
      {selected.length > 0 && <BulkActions ids={selected} onDone={() => setTicked([])} />}
    </>
  );
  return (
    <ListFrame noun="posts" page={page} state={state} url={url} tools={tools}>
      <DataTable
        {...{ items: page.items, state, url, sortable }}
        columns={[
          (setsStatus || deletes) && {
            label: "Selected",
            kind: "control",
            cell: ({ id, title }) => (
              <Flex>
                <Checkbox
                  aria-label={`Select ${title}`}
                  checked={selected.includes(id)}
                  onCheckedChange={(on) =>
                    setTicked(on ? [...selected, id] : selected.filter((it) => it !== id))
                  }
                />
              </Flex>
            ),
          },
          {
            label: "Title",
            sort: "title",
            cell: ({ id, title, byline, category }) => (
              <>
                <RecordLink to={["posts", id]}>{title}</RecordLink>
                <Text as="div" size="1" color="gray">
                  {[byline, category?.title].filter(Boolean).join(" · ")}
                </Text>
              </>
            ),
          },
          { label: "Status", sort: "status", cell: (post) => <StatusBadge status={post.status} /> },
          seesHits && {
            label: "Hits",
            sort: "hit",
            kind: "detail",
            cell: ({ hit }) => hit && formatCount(hit),
          },
          {
            label: "Created",
            sort: "createdAt",
            kind: "detail",
            cell: (post) => <Text wrap="nowrap">{formatDay(post.createdAt)}</Text>,
          },
          {
            label: "Actions",
            kind: "control",
            cell: (post) => <RecordButtons resource="posts" record={post} name={post.title} />,
          },
        ]}
      />
    </ListFrame>
  );
}
