"use client";

import { QueryClientContext } from "@tanstack/react-query";
import { createTRPCClient, httpBatchLink, httpSubscriptionLink, splitLink } from "@trpc/client";
import { LiveAccessProvider, type LiveAccessProviderProps } from "grantline/react";
import type { GrantlineRouter } from "grantline/trpc";
import { useRouter } from "next/navigation";
import { useContext, useMemo } from "react";

const url = "/api/grantline";

/** The endpoint refuses its calls once the session is in another tenant than this. */
export function clientFor(tenant: string | null) {
  const headers = { "x-page-tenant": encodeURIComponent(JSON.stringify(tenant)) };
  return createTRPCClient<GrantlineRouter>({
    links: [
      splitLink({
        condition: ({ type }) => type === "subscription",
        true: httpSubscriptionLink({ url }),
        false: httpBatchLink({ url, headers, maxItems: 50 }),
      }),
    ],
  });
}

type Props = Pick<LiveAccessProviderProps, "snapshot" | "now" | "children"> & {
  tenant: string | null;
};

export function LiveAccess(props: Props) {
  const client = useMemo(() => clientFor(props.tenant), [props.tenant]);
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
