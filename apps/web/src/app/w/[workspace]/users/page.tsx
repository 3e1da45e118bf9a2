import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { NewButton } from "~/components/record-buttons.tsx";
import { apiFor } from "~/server/api.ts";
import { guardPage, refusePage } from "~/server/guards.ts";
import { listStateOf, placeOf, type ListProps } from "~/server/route-params.ts";
import { UserTable } from "./user-table.tsx";

export const metadata: Metadata = { title: "Users" };

const SORTS = ["name", "email", "department"] as const;

export default async function UsersPage(props: ListProps): Promise<ReactNode> {
  const { access } = await guardPage("list", "users", await placeOf(props));
  const state = await listStateOf(props, SORTS);
  const page = await apiFor(access).users.list(state).catch(refusePage);
  const sortable = SORTS.filter((field) => access.alwaysSees("users", field));
  return (
    <>
      <PageHeader title="Users" about="The people whose home is this workspace.">
        <NewButton resource="users">New user</NewButton>
      </PageHeader>
      <UserTable page={page} state={state} sortable={sortable} />
    </>
  );
}
