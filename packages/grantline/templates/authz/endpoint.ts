import { createTRPCClient, httpBatchLink, httpSubscriptionLink, splitLink } from "@trpc/client";
import type { GrantlineRouter } from "grantline/trpc";

const url = "/api/grantline";

/** Given a tenant, the endpoint refuses the client's calls once the session is in another. */
export function clientFor(tenant?: string | null) {
  const headers =
    tenant === undefined ? {} : { "x-page-tenant": encodeURIComponent(JSON.stringify(tenant)) };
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
