import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Details } from "~/components/details.tsx";
import { PageHeader } from "~/components/page-header.tsx";
import { RecordButtons } from "~/components/record-buttons.tsx";
import { guardPage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";

export const metadata: Metadata = { title: "Category" };

export default async function CategoryPage(props: RouteProps): Promise<ReactNode> {
  const { tenant, id } = await placeOf(props);
  const { record: category } = await guardPage("show", "categories", {
    tenant,
    id,
  });
  return (
    <>
      <PageHeader title={category.title}>
        <RecordButtons resource="categories" record={category} name={category.title} onPage />
      </PageHeader>
      <Details values={{ Title: category.title, Description: category.description }} />
    </>
  );
}
