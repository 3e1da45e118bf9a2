import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { guardPage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { PostForm } from "../post-form.tsx";

export const metadata: Metadata = { title: "New post" };

export default async function NewPostPage(props: RouteProps): Promise<ReactNode> {
  await guardPage.some("create", "posts", await placeOf(props));
  return (
    <>
      <PageHeader title="New post" />
      <PostForm />
    </>
  );
}
