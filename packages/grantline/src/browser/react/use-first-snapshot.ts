import { useEffect, useState } from "react";
import type { Snapshot } from "../../core/snapshot/format.ts";
import type { AuthzClient } from "../live/client.ts";

const RETRY_MS = 5_000;

/** The snapshot that the server last rendered, or else one that is fetched. Undefined until there is one. */
export function useFirstSnapshot(
  rendered: Snapshot | null | undefined,
  client: AuthzClient,
): Snapshot | null | undefined {
  const [known, setKnown] = useState(rendered);
  if (rendered !== undefined && rendered !== known) setKnown(rendered);

  // After a page for nobody, the user may have signed in with no reload.
  const isMissing = rendered === undefined && !known;
  useEffect(() => {
    if (!isMissing) return;
    const controller = new AbortController();
    const { signal } = controller;
    async function load(): Promise<void> {
      try {
        const snapshot = await client.snapshot.query(undefined, { signal });
        if (!signal.aborted) setKnown(snapshot);
      } catch (error) {
        if ((error as { data?: { code?: string } }).data?.code === "UNAUTHORIZED") return;
        setTimeout(() => signal.aborted || void load(), RETRY_MS);
      }
    }
    void load();
    return () => controller.abort();
  }, [isMissing, client]);
  return rendered === undefined ? known : rendered;
}
