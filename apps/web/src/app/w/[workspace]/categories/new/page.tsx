import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { guardPage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { CategoryForm } from "../category-form.tsx";

export const metadata: Metadata = { title: "New category" };

export default async function NewCategoryPage(props: RouteProps): Promise<ReactNode> {
  await guardPage.some("create", "categories", await placeOf(props));
  return (
    <>
      <PageHeader title="New category" />
      <CategoryForm />
    </>
  );
}
