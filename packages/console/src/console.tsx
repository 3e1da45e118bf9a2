"use client";

import { QueryClient, QueryClientProvider, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState, type MouseEvent, type ReactNode } from "react";
import type { AdminClient } from "./client.ts";
import { ConsoleContext } from "./context.ts";
import { DraftBar } from "./draft-bar.tsx";
import { Navigation, screenAt } from "./navigation.tsx";
import { usePlace } from "./place.ts";
import { Loaded } from "./ui/loaded.tsx";

/** What `Console` takes. */
export interface ConsoleProps {
  client: AdminClient;
  /** The app's word for a tenant, such as "workspace". */
  tenantNoun?: string;
}

/** The admin page. It needs `grantline-console/styles.css`. Remount it for another user or tenant. */
export function Console(props: ConsoleProps): ReactNode {
  const [queries] = useState(
    () =>
      new QueryClient({
        // What a screen showed before must not flash up after a change.
        defaultOptions: {
          queries: { retry: false, gcTime: 0, networkMode: "always" },
          mutations: { networkMode: "always" },
        },
      }),
  );
  return (
    <QueryClientProvider client={queries}>
      <div className="grantline-console" onClickCapture={ignoreSecondClick}>
        <Screens {...props} />
      </div>
    </QueryClientProvider>
  );
}

/** The first click removes a row, and the second would land on the row that took its place. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target as Element).closest(".glc-actions button")) return;
  event.preventDefault();
  event.stopPropagation();
}

function Screens({ client, tenantNoun = "tenant" }: ConsoleProps): ReactNode {
  const queries = useQueryClient();
  const query = useQuery({ queryKey: ["overview"], queryFn: () => client.overview.query() });
  const { name, Screen } = screenAt(usePlace());
  const [notice, setNotice] = useState({ text: "", hash: "" });

  async function announce(text: string): Promise<void> {
    // A review of a large draft takes a while, and shows that itself.
    void queries.invalidateQueries({ queryKey: ["review"] });
    await queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== "review" });
    setNotice({ text, hash: location.hash });
  }

  return (
    <Loaded query={query}>
      {(overview) => (
        <ConsoleContext.Provider value={{ client, overview, tenantNoun, announce }}>
          <Navigation current={name} />
          <DraftBar
            notice={notice.hash === location.hash ? notice.text : ""}
            isReviewing={name === "review"}
          />
          <Screen />
        </ConsoleContext.Provider>
      )}
    </Loaded>
  );
}
