import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useTransition } from "react";

/** The state that the server rendered a list with. */
export interface ListState {
  search: string;
  sort: string;
  order: "asc" | "desc";
  cursor: number;
  limit: number;
}

export interface ListUrl {
  /** Changes the list's parameters, and goes back to the first page unless one is named. */
  set: (changes: Record<string, string>) => void;
  pending: boolean;
}

/** A list's state lives in the URL, and the server renders each change of it. */
export function useListUrl(): ListUrl {
  const router = useRouter();
  const pathname = usePathname();
  const current = useSearchParams();
  const [pending, startTransition] = useTransition();

  function set(changes: Record<string, string>): void {
    const entries = Object.entries({ ...Object.fromEntries(current), page: "", ...changes });
    const query = new URLSearchParams(entries.filter(([, value]) => value !== "")).toString();
    startTransition(() =>
      router.push(query ? `${pathname}?${query}` : pathname, { scroll: false }),
    );
  }
  return { set, pending };
}
