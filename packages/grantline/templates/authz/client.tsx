"use client";

import { QueryClientContext } from "@tanstack/react-query";
import { LiveAccessProvider, type LiveAccessProviderProps } from "grantline/react";
import { useRouter } from "next/navigation";
import { useContext, useMemo } from "react";
import { clientFor } from "./endpoint";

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
