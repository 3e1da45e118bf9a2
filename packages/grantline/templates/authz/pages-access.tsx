import { QueryClientContext } from "@tanstack/react-query";
import type { AccessProps } from "grantline/next/pages";
import { LiveAccessProvider } from "grantline/react";
import { useRouter } from "next/router";
import { useContext, type ReactNode } from "react";
import { clientFor } from "./endpoint";

const client = clientFor();

/**
 * Lets the components under it call `useCan`. Put it in `_app`, inside your tRPC provider. A page
 * with `guardedProps` is right on first paint. On any other, all is denied until the server answers.
 */
export function Access({ pageProps, children }: { pageProps: unknown; children: ReactNode }) {
  const { grantline } = pageProps as Partial<AccessProps>;
  const router = useRouter();
  const queries = useContext(QueryClientContext);

  // Cached data may hold what the user can no longer see.
  function renderAgain() {
    void queries?.resetQueries();
    if (!grantline) return;
    // For a URL with a hash, `replace` would load nothing.
    if (location.hash) router.reload();
    else void router.replace(router.asPath, undefined, { scroll: false });
  }

  return (
    <LiveAccessProvider
      snapshot={grantline?.snapshot}
      now={grantline?.now}
      client={client.authz}
      onChange={renderAgain}
      onSessionEnd={() => router.reload()}
    >
      {typeof grantline?.refusal === "string" ? <p role="alert">{grantline.refusal}</p> : children}
    </LiveAccessProvider>
  );
}
