import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { guardPage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { CategoryForm } from "../../category-form.tsx";

export const metadata: Metadata = { title: "Edit category" };

export default async function EditCategoryPage(props: RouteProps): Promise<ReactNode> {
  const { tenant, id } = await placeOf(props);
  const { access, record } = await guardPage("edit", "categories", {
    tenant,
    id,
  });
  // One who may edit a record but not see it has nothing to fill the form with.
  if (!access.can("show", "categories", record)) notFound();
  return (
    <>
      <PageHeader title="Edit category" />
      <CategoryForm category={record} />
    </>
  );
}
