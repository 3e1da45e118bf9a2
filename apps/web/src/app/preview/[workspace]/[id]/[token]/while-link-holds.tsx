"use client";

import type { PreviewRouter } from "@app/api";
import type { AppCatalog } from "@app/authz";
import { createTRPCClient, httpLink, httpSubscriptionLink, splitLink } from "@trpc/client";
import type { GuardedRecord, Snapshot } from "grantline";
import { Can, LiveAccessProvider } from "grantline/react";
import { usePathname, useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import LinkEnded from "./not-found.tsx";

function connect(url: string) {
  const link = splitLink({
    condition: ({ type }) => type === "subscription",
    true: httpSubscriptionLink({ url }),
    false: httpLink({ url }),
  });
  return createTRPCClient<PreviewRouter>({ links: [link] });
}

interface Props {
  post: GuardedRecord<AppCatalog, "posts">;
  snapshot: Snapshot;
  now: number;
  children: ReactNode;
}

/** Takes the post off an open page when its link is revoked, or expires. */
export function WhileLinkHolds({ post, children, ...access }: Props): ReactNode {
  const path = usePathname();
  const router = useRouter();
  const [client] = useState(() => connect(`${path}/live`));
  return (
    <LiveAccessProvider
      {...access}
      client={client.authz}
      tenant={post.workspaceId}
      onChange={() => router.refresh()}
    >
      <Can action="show" resource="posts" record={post} fallback={<LinkEnded />}>
        {children}
      </Can>
    </LiveAccessProvider>
  );
}
