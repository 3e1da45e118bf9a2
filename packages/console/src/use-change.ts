import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import type { Change } from "grantline";
import { useConsole } from "./client.ts";

/** Sends one change, and announces its outcome with this word: "Added", "Removed". */
export function useChange(done: string): UseMutationResult<unknown, Error, Change> {
  const { client, announce } = useConsole();
  return useMutation({
    mutationFn: (change: Change) => client.change.mutate({ changes: [change] }),
    onSuccess: ({ revision, added, removed }) =>
      announce(
        added + removed > 0 ? `${done} in revision ${revision}.` : "The policy says this already.",
      ),
  });
}
