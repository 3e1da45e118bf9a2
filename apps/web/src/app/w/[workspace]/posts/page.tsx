import { postStatus } from "@app/authz";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { NewButton } from "~/components/record-buttons.tsx";
import { apiFor } from "~/server/api.ts";
import { guardPage, refusePage } from "~/server/guards.ts";
import { listStateOf, placeOf, type ListProps } from "~/server/route-params.ts";
import { PostTable } from "./post-table.tsx";

export const metadata: Metadata = { title: "Posts" };

const SORTS = ["createdAt", "title", "status", "hit"] as const;

export default async function PostsPage(props: ListProps): Promise<ReactNode> {
  const { access } = await guardPage("list", "posts", await placeOf(props));
  const state = await listStateOf(props, SORTS, "desc");
  const status = postStatus.safeParse((await props.searchParams).status).data;
  const page = await apiFor(access)
    .posts.list({ ...state, status })
    .catch(refusePage);
  const sortable = SORTS.filter((field) => access.alwaysSees("posts", field));
  return (
    <>
      <PageHeader title="Posts" about="Drafts and published stories.">
        <NewButton resource="posts">New post</NewButton>
      </PageHeader>
      <PostTable page={page} state={state} status={status} sortable={sortable} />
    </>
  );
}
