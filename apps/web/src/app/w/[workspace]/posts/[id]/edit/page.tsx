import { withByline } from "@app/api";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { guardPage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { PostForm } from "../../post-form.tsx";

export const metadata: Metadata = { title: "Edit post" };

export default async function EditPostPage(props: RouteProps): Promise<ReactNode> {
  const { tenant, id } = await placeOf(props);
  const { access, record } = await guardPage("edit", "posts", { tenant, id });
  // One who may edit a record but not see it has nothing to fill the form with.
  if (!access.can("show", "posts", record)) notFound();
  return (
    <>
      <PageHeader title="Edit post" />
      <PostForm post={await withByline(record)} />
    </>
  );
}
