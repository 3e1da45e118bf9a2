import { useSyncExternalStore } from "react";

/** The screen, and the role that it is about. It lives in the URL's hash, and so survives a reload. */
export interface Place {
  screen: string;
  role: string | undefined;
}

function subscribe(notify: () => void): () => void {
  addEventListener("hashchange", notify);
  addEventListener("popstate", notify);
  return () => {
    removeEventListener("hashchange", notify);
    removeEventListener("popstate", notify);
  };
}

export function usePlace(): Place {
  const hash = useSyncExternalStore(
    subscribe,
    () => location.hash,
    () => "",
  );
  const [screen = "", query] = hash.slice(1).split("?");
  return { screen, role: new URLSearchParams(query).get("role") || undefined };
}

export function hrefOf(screen: string, role?: string): string {
  return `#${screen}${role === undefined ? "" : `?${new URLSearchParams({ role })}`}`;
}

export function goTo(screen: string, role?: string): void {
  location.hash = hrefOf(screen, role);
}
