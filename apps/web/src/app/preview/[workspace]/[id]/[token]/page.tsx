import { withByline } from "@app/api";
import { Badge, Text } from "@radix-ui/themes";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Article, ReadingFrame } from "~/components/reading.tsx";
import { previewPlaceOf, type PreviewProps } from "~/server/route-params.ts";
import { guardPage } from "~/server/visitor-guards.ts";
import { workspaceName } from "~/server/workspace-name.ts";
import { WhileLinkHolds } from "./while-link-holds.tsx";

// The title is not the post's, since a browser's history would keep it after a revocation.
export const metadata: Metadata = { title: "Preview" };

export default async function PreviewPage(props: PreviewProps): Promise<ReactNode> {
  const place = await previewPlaceOf(props);
  const { access, record } = await guardPage.admitting("visitors")("show", "posts", place);
  const top = (
    <>
      <Text weight="bold">{await workspaceName(record.workspaceId)}</Text>
      <Badge color="amber" size="2" highContrast>
        Preview of a draft
      </Badge>
    </>
  );
  return (
    <WhileLinkHolds post={record} snapshot={access.snapshot()} now={access.now}>
      <ReadingFrame top={top}>
        <Article post={await withByline(record)} />
      </ReadingFrame>
    </WhileLinkHolds>
  );
}
