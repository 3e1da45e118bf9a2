"use client";

import type { Outputs } from "@app/api";
import { Text } from "@radix-ui/themes";
import { useCanSome } from "grantline/react";
import type { CSSProperties, ReactNode } from "react";
import { useListUrl, type ListState } from "~/client/use-list-url.ts";
import { RecordLink } from "~/components/buttons.tsx";
import { DataTable } from "~/components/data-table.tsx";
import { ListFrame } from "~/components/list-frame.tsx";
import { RecordButtons } from "~/components/record-buttons.tsx";

interface Props {
  page: Outputs["categories"]["tree"];
  state: ListState;
  sortable: string[];
}

export function CategoryTable({ page, state, sortable }: Props): ReactNode {
  const url = useListUrl();
  const seesDescription = useCanSome("show", "categories", "description");
  return (
    <ListFrame noun="categories" page={page} state={state} url={url}>
      <DataTable
        {...{ items: page.items, state, url, sortable }}
        columns={[
          {
            label: "Title",
            sort: "title",
            cell: ({ id, title, depth, parent }) => (
              <div className="nested" style={{ "--depth": depth } as CSSProperties}>
                <RecordLink to={["categories", id]}>{title}</RecordLink>
                {parent && (
                  <Text as="div" size="1" color="gray">
                    in {parent.title}
                  </Text>
                )}
              </div>
            ),
          },
          seesDescription && {
            label: "Description",
            sort: "description",
            kind: "detail",
            cell: (it) => it.description,
          },
          {
            label: "Actions",
            kind: "control",
            cell: (it) => <RecordButtons resource="categories" record={it} name={it.title} />,
          },
        ]}
      />
    </ListFrame>
  );
}
