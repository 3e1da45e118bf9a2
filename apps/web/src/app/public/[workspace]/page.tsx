import { withBylines } from "@app/api";
import { Heading, Link as StyledLink, Text } from "@radix-ui/themes";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Link } from "~/components/link.tsx";
import { Byline, ReadingFrame } from "~/components/reading.tsx";
import { publicPath } from "~/lib/workspace.ts";
import { publicPlaceOf, type RouteProps } from "~/server/route-params.ts";
import { guardPage } from "~/server/visitor-guards.ts";
import { workspaceName } from "~/server/workspace-name.ts";

export const metadata: Metadata = { title: "Latest posts" };

export default async function PublicPostsPage(props: RouteProps): Promise<ReactNode> {
  const place = await publicPlaceOf(props);
  const { access } = await guardPage.admitting("visitors").some("show", "posts", place);
  // No filter is needed: the rules say which posts a visitor gets.
  const posts = await access.db.post
    .findMany({ orderBy: { createdAt: "desc" }, take: 50 })
    .then(withBylines);

  return (
    <ReadingFrame top={<Heading size="8">{await workspaceName(place.tenant!)}</Heading>}>
      {posts.map((post) => (
        <article key={post.id}>
          <Heading as="h2" size="5" mb="1">
            <StyledLink asChild color="gray" highContrast underline="hover">
              <Link href={publicPath(post.workspaceId, post.id)}>{post.title}</Link>
            </StyledLink>
          </Heading>
          <Byline post={post} />
        </article>
      ))}
      {posts.length === 0 && <Text color="gray">There are no public posts yet.</Text>}
    </ReadingFrame>
  );
}
