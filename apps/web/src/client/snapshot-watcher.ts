import type { Snapshot } from "grantline";
import { usePathname, useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useRef } from "react";
import { trpc } from "./trpc.ts";

function contentOf({ actions, tenant }: Snapshot): string {
  return JSON.stringify([tenant, actions]);
}

/**
 * Next.js keeps a layout, and so its snapshot, across navigations. This asks again on each one and
 * when the tab returns, and has the server render anew if the answer differs.
 */
export function SnapshotWatcher({ rendered }: { rendered: Snapshot }): null {
  const router = useRouter();
  const pathname = usePathname();
  const { data, dataUpdatedAt, error, refetch } = trpc.authz.snapshot.useQuery(undefined, {
    initialData: rendered,
    refetchOnMount: false,
  });

  const lastPath = useRef(pathname);
  useEffect(() => {
    if (lastPath.current !== pathname) void refetch();
    lastPath.current = pathname;
  }, [pathname, refetch]);

  const compare = useEffectEvent(() => {
    if (error?.data?.code === "UNAUTHORIZED" || data.user !== rendered.user) location.reload();
    else if (!error && contentOf(data) !== contentOf(rendered)) router.refresh();
  });
  useEffect(() => compare(), [dataUpdatedAt, error]);
  return null;
}
