import { withByline } from "@app/api";
import { Card, Flex, Grid, Link, Text } from "@radix-ui/themes";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Details } from "~/components/details.tsx";
import { PageHeader } from "~/components/page-header.tsx";
import { RecordButtons } from "~/components/record-buttons.tsx";
import { formatCount, formatDay } from "~/lib/format.ts";
import { publicPath } from "~/lib/workspace.ts";
import { apiFor } from "~/server/api.ts";
import { guardPage, refusePage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { StatusBadge } from "../status.tsx";
import { PostTools } from "./post-tools.tsx";
import { PreviewLinks } from "./preview-links.tsx";

export const metadata: Metadata = { title: "Post" };

export default async function PostPage(props: RouteProps): Promise<ReactNode> {
  const { tenant, id } = await placeOf(props);
  const { access, record } = await guardPage("show", "posts", { tenant, id });
  // Props go to the browser whole, so only the masked post may be passed on.
  const post = await withByline(record);
  const links =
    access.can("share", "posts", record) &&
    (await apiFor(access).previewLinks.list({ postId: post.id }).catch(refusePage));
  const isOnPublicPage = post.isPublic && post.status === "published";
  return (
    <>
      <PageHeader title={post.title}>
        <PostTools post={post} />
        <RecordButtons resource="posts" record={post} name={post.title} onPage />
      </PageHeader>
      <Grid columns={{ initial: "1", md: "minmax(0, 1fr) 18rem" }} gap="4" align="start">
        <Flex direction="column" gap="4">
          <Card size="3">
            <Text as="p" className="prose" color={post.content ? undefined : "gray"}>
              {post.content === undefined
                ? "The content is hidden from you."
                : post.content || "This post is empty."}
            </Text>
          </Card>
          {links && <PreviewLinks post={post} links={links} />}
        </Flex>
        <Details
          values={{
            Status: <StatusBadge status={post.status} />,
            Public: isOnPublicPage ? (
              <Link href={publicPath(post.workspaceId, post.id)}>Open the page</Link>
            ) : undefined,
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
