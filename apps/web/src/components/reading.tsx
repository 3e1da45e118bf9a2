import { Flex, Heading, Separator, Text } from "@radix-ui/themes";
import type { ReactNode } from "react";
import { formatDay } from "~/lib/format.ts";

interface Readable {
  title: string;
  content?: string;
  byline: string | null;
  createdAt: Date;
}

/** The frame of the pages for visitors. */
export function ReadingFrame({
  top,
  children,
}: {
  top: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <main className="reading">
      <Flex justify="between" align="center" wrap="wrap" gap="3">
        {top}
      </Flex>
      <Separator size="4" />
      {children}
    </main>
  );
}

export function Byline({ post: { byline, createdAt } }: { post: Readable }): ReactNode {
  return (
    <Text as="p" size="2" color="gray">
      {byline && `${byline} · `}
      {formatDay(createdAt)}
    </Text>
  );
}

export function Article({ post }: { post: Readable }): ReactNode {
  return (
    <article>
      <Heading size="8" mb="2">
        {post.title}
      </Heading>
      <Byline post={post} />
      <Text as="p" size="4" mt="5" className="prose">
        {post.content}
      </Text>
    </article>
  );
}
