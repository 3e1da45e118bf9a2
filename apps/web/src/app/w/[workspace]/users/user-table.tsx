"use client";

import type { Outputs } from "@app/api";
import { Badge } from "@radix-ui/themes";
import { useCanSome } from "grantline/react";
import type { ReactNode } from "react";
import { useListUrl, type ListState } from "~/client/use-list-url.ts";
import { RecordLink } from "~/components/buttons.tsx";
import { DataTable } from "~/components/data-table.tsx";
import { ListFrame } from "~/components/list-frame.tsx";
import { RecordButtons } from "~/components/record-buttons.tsx";

interface Props {
  page: Outputs["users"]["list"];
  state: ListState;
  sortable: string[];
}

export function UserTable({ page, state, sortable }: Props): ReactNode {
  const url = useListUrl();
  const seesEmail = useCanSome("show", "users", "email");
  const seesDepartment = useCanSome("show", "users", "department");
  return (
    <ListFrame noun="users" page={page} state={state} url={url}>
      <DataTable
        {...{ items: page.items, state, url, sortable }}
        columns={[
          {
            label: "Name",
            sort: "name",
            cell: ({ id, name, disabled }) => (
              <>
                <RecordLink to={["users", id]}>{name}</RecordLink>{" "}
                {disabled && <Badge color="gray">Disabled</Badge>}
              </>
            ),
          },
          seesEmail && {
            label: "Email",
            sort: "email",
            kind: "detail",
            cell: (user) => user.email,
          },
          seesDepartment && {
            label: "Department",
            sort: "department",
            cell: (user) => user.department,
          },
          {
            label: "Actions",
            kind: "control",
            cell: (user) => <RecordButtons resource="users" record={user} name={user.name} />,
          },
        ]}
      />
    </ListFrame>
  );
}
