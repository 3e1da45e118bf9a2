import { withByline } from "@app/api";
import { Card, Grid, Text } from "@radix-ui/themes";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Details } from "~/components/details.tsx";
import { PageHeader } from "~/components/page-header.tsx";
import { RecordButtons } from "~/components/record-buttons.tsx";
import { formatCount, formatDay } from "~/lib/format.ts";
import { guardPage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { StatusBadge } from "../status.tsx";
import { PostTools } from "./post-tools.tsx";

export const metadata: Metadata = { title: "Post" };

export default async function PostPage(props: RouteProps): Promise<ReactNode> {
  const { tenant, id } = await placeOf(props);
  const { record } = await guardPage("show", "posts", { tenant, id });
  // Props go to the browser whole, so only the masked post may be passed on.
  const post = await withByline(record);
  return (
    <>
      <PageHeader title={post.title}>
        <PostTools post={post} />
        <RecordButtons resource="posts" record={post} name={post.title} onPage />
      </PageHeader>
      <Grid columns={{ initial: "1", md: "minmax(0, 1fr) 18rem" }} gap="4" align="start">
        <Card size="3">
          <Text as="p" className="prose" color={post.content ? undefined : "gray"}>
            {post.content === undefined
              ? "The content is hidden from you."
              : post.content || "This post is empty."}
          </Text>
        </Card>
        <Details
          values={{
            Status: <StatusBadge status={post.status} />,
            Author: post.byline,
            Category: post.category && post.category.title,
            Hits: post.hit && formatCount(post.hit),
            Created: formatDay(post.createdAt),
          }}
        />
      </Grid>
    </>
  );
}
