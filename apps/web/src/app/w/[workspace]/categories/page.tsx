import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { NewButton } from "~/components/record-buttons.tsx";
import { apiFor } from "~/server/api.ts";
import { guardPage, refusePage } from "~/server/guards.ts";
import { listStateOf, placeOf, type ListProps } from "~/server/route-params.ts";
import { CategoryTable } from "./category-table.tsx";

export const metadata: Metadata = { title: "Categories" };

const SORTS = ["title", "description"] as const;

export default async function CategoriesPage(props: ListProps): Promise<ReactNode> {
  const { access } = await guardPage("list", "categories", await placeOf(props));
  const state = await listStateOf(props, SORTS);
  const page = await apiFor(access).categories.tree(state).catch(refusePage);
  const sortable = SORTS.filter((field) => access.alwaysSees("categories", field));
  return (
    <>
      <PageHeader title="Categories" about="How the posts are filed.">
        <NewButton resource="categories">New category</NewButton>
      </PageHeader>
      <CategoryTable page={page} state={state} sortable={sortable} />
    </>
  );
}
