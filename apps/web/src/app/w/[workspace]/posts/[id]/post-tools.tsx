"use client";

import { Button } from "@radix-ui/themes";
import { CanButton } from "grantline/react";
import { useRouter } from "next/navigation";
import { useTransition, type ReactNode } from "react";
import { toast } from "sonner";
import { useWorkspace } from "~/client/workspace.ts";
import type { Post } from "../status.tsx";
import { duplicatePost } from "./actions.ts";
import { ShareButton } from "./share-dialog.tsx";

export function PostTools({ post }: { post: Post }): ReactNode {
  const workspace = useWorkspace();
  const router = useRouter();
  const [copying, startCopying] = useTransition();

  async function duplicate(): Promise<void> {
    const result = await duplicatePost(workspace.id, post.id);
    if (result.ok) router.push(workspace.href("posts", result.value.id));
    else toast.error(result.reason);
  }

  return (
    <>
      <Button asChild variant="surface" color="gray" highContrast>
        <a href={workspace.href("posts", post.id, "download")}>Download</a>
      </Button>
      <CanButton
        action="create"
        resource="posts"
        some
        whenDenied="hide"
        as={Button}
        variant="surface"
        color="gray"
        highContrast
        loading={copying}
        onClick={() => startCopying(duplicate)}
      >
        Duplicate
      </CanButton>
      <CanButton action="share" resource="posts" record={post} as={ShareButton} post={post} />
    </>
  );
}
