"use client";

import { QueryClientContext } from "@tanstack/react-query";
import { createTRPCClient, httpBatchLink, httpSubscriptionLink, splitLink } from "@trpc/client";
import { LiveAccessProvider, type LiveAccessProviderProps } from "grantline/react";
import type { GrantlineRouter } from "grantline/trpc";
import { useRouter } from "next/navigation";
import { useContext } from "react";

const url = "/api/grantline";

export const client = createTRPCClient<GrantlineRouter>({
  links: [
    splitLink({
      condition: ({ type }) => type === "subscription",
      true: httpSubscriptionLink({ url }),
      false: httpBatchLink({ url, maxItems: 50 }),
    }),
  ],
});

export function LiveAccess(props: Pick<LiveAccessProviderProps, "snapshot" | "now" | "children">) {
  const router = useRouter();
  const queries = useContext(QueryClientContext);

  // Cached data may hold what the user can no longer see.
  function renderAgain() {
    void queries?.resetQueries();
    router.refresh();
  }

  return (
    <LiveAccessProvider
      {...props}
      client={client.authz}
      onChange={renderAgain}
      onSessionEnd={() => location.reload()}
    />
  );
}
