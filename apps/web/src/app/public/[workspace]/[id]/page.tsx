import { withByline } from "@app/api";
import { Link as StyledLink } from "@radix-ui/themes";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Link } from "~/components/link.tsx";
import { Article, ReadingFrame } from "~/components/reading.tsx";
import { publicPath } from "~/lib/workspace.ts";
import { publicPlaceOf, type RouteProps } from "~/server/route-params.ts";
import { guardPage } from "~/server/visitor-guards.ts";
import { workspaceName } from "~/server/workspace-name.ts";

export const metadata: Metadata = { title: "Post" };

export default async function PublicPostPage(props: RouteProps): Promise<ReactNode> {
  const place = await publicPlaceOf(props);
  const { record } = await guardPage.admitting("visitors")("show", "posts", place);
  const home = (
    <StyledLink asChild weight="bold">
      <Link href={publicPath(record.workspaceId)}>{await workspaceName(record.workspaceId)}</Link>
    </StyledLink>
  );
  return (
    <ReadingFrame top={home}>
      <Article post={await withByline(record)} />
    </ReadingFrame>
  );
}
