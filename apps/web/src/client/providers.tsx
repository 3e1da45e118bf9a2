"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { httpBatchLink, httpSubscriptionLink, splitLink } from "@trpc/client";
import type { Snapshot } from "grantline";
import { LiveAccessProvider } from "grantline/react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import superjson from "superjson";
import { WORKSPACE_HEADER } from "~/lib/workspace.ts";
import { trpc } from "./trpc.ts";
import { WorkspaceContext } from "./workspace.ts";

function connect(workspace: string) {
  const queries = new QueryClient({
    defaultOptions: { queries: { retry: false }, mutations: { networkMode: "always" } },
  });
  const endpoint = { url: "/api/trpc", transformer: superjson };
  const headers = { [WORKSPACE_HEADER]: encodeURIComponent(workspace) };
  const link = splitLink({
    condition: ({ type }) => type === "subscription",
    true: httpSubscriptionLink(endpoint),
    false: httpBatchLink({ ...endpoint, headers, maxItems: 50 }),
  });
  return { queries, client: trpc.createClient({ links: [link] }) };
}

interface Props {
  workspace: string;
  snapshot: Snapshot;
  now: number;
  children: ReactNode;
}

/** Key it by user and workspace, so that nothing cached outlives either. */
export function Providers({ workspace, snapshot, now, children }: Props): ReactNode {
  const [{ queries, client }] = useState(() => connect(workspace));
  const router = useRouter();

  function renderAgain(): void {
    // A reset, unlike an invalidation, drops the data at once and keeps none if the query now fails.
    void queries.resetQueries();
    router.refresh();
  }

  return (
    <trpc.Provider client={client} queryClient={queries}>
      <QueryClientProvider client={queries}>
        <WorkspaceContext value={workspace}>
          <LiveAccessProvider
            snapshot={snapshot}
            now={now}
            client={client.authz}
            tenant={workspace}
            onChange={renderAgain}
            onSessionEnd={() => location.reload()}
          >
            {children}
          </LiveAccessProvider>
        </WorkspaceContext>
      </QueryClientProvider>
    </trpc.Provider>
  );
}
