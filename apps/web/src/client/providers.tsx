"use client";

import { MutationCache, QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { httpBatchLink } from "@trpc/client";
import { getQueryKey } from "@trpc/react-query";
import type { Snapshot } from "grantline";
import { AccessProvider, type Ask } from "grantline/react";
import { useState, type ReactNode } from "react";
import superjson from "superjson";
import { WORKSPACE_HEADER } from "~/lib/workspace.ts";
import { SnapshotWatcher } from "./snapshot-watcher.ts";
import { trpc } from "./trpc.ts";
import { WorkspaceContext } from "./workspace.ts";

function connect(workspace: string) {
  const queries: QueryClient = new QueryClient({
    defaultOptions: { queries: { retry: false }, mutations: { networkMode: "always" } },
    // A refusal of something that the page offered may mean that the snapshot is out of date.
    mutationCache: new MutationCache({
      onError: () => void queries.refetchQueries({ queryKey: getQueryKey(trpc.authz.snapshot) }),
    }),
  });
  const headers = { [WORKSPACE_HEADER]: encodeURIComponent(workspace) };
  const link = httpBatchLink({ url: "/api/trpc", transformer: superjson, headers, maxItems: 50 });
  const client = trpc.createClient({ links: [link] });
  const ask: Ask = (questions) => client.authz.ask.mutate(questions);
  return { queries, client, ask };
}

interface Props {
  workspace: string;
  snapshot: Snapshot;
  now: number;
  children: ReactNode;
}

/** Key it by user and workspace, so that nothing cached outlives either. */
export function Providers({ workspace, snapshot, now, children }: Props): ReactNode {
  const [{ queries, client, ask }] = useState(() => connect(workspace));
  return (
    <trpc.Provider client={client} queryClient={queries}>
      <QueryClientProvider client={queries}>
        <WorkspaceContext value={workspace}>
          <AccessProvider snapshot={snapshot} now={now} ask={ask}>
            <SnapshotWatcher rendered={snapshot} />
            {children}
          </AccessProvider>
        </WorkspaceContext>
      </QueryClientProvider>
    </trpc.Provider>
  );
}
