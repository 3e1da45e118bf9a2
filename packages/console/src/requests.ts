import {
  keepPreviousData,
  useIsMutating,
  useMutation,
  useQuery,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import type { Change } from "grantline";
import type { Caller, Inputs, Outputs, QueryName } from "./client.ts";
import { useConsole } from "./context.ts";
import { viewerZone } from "./times.ts";

interface Options {
  enabled?: boolean;
  /** Shows nothing in place of the answer to an earlier question, and asks only when told to. */
  isExact?: boolean;
}

export function useAdminQuery<Name extends QueryName>(
  name: Name,
  input: Inputs[Name],
  { enabled = true, isExact = false }: Options = {},
): UseQueryResult<Outputs[Name]> {
  const procedure = useConsole().client[name] as {
    query: (input: unknown) => Promise<Outputs[Name]>;
  };
  return useQuery({
    queryKey: [name, input],
    queryFn: () => procedure.query({ ...(input as object | undefined), timeZone: viewerZone() }),
    enabled,
    ...(isExact ? { refetchOnWindowFocus: false } : { placeholderData: keepPreviousData }),
  });
}

/** Asks about a caller. A context can hold a token, so it goes in a mutation's body, never in a URL. */
export function useCallerQuery<Name extends "why" | "viewAs">(
  name: Name,
  input: Inputs[Name] & Caller,
): UseQueryResult<Outputs[Name]> {
  const { client } = useConsole();
  type Ask = (input: unknown) => Promise<Outputs[Name]>;
  const plain = client[name] as { query: Ask };
  const withContext = client[`${name}WithContext`] as { mutate: Ask };
  return useQuery({
    queryKey: [name, input],
    queryFn() {
      const question = { ...(input as Caller), timeZone: viewerZone() };
      return question.context ? withContext.mutate(question) : plain.query(question);
    },
    refetchOnWindowFocus: false,
  });
}

/** Runs something that changes the draft or the policy. What it returns is announced. */
export function useAction<Input = void>(
  act: (input: Input) => Promise<string>,
  mutationKey?: string[],
): UseMutationResult<string, Error, Input> {
  const { announce } = useConsole();
  return useMutation({ mutationKey, mutationFn: act, onSuccess: announce });
}

export const PUBLISHING = ["publish"];

/** Meanwhile, taking a change out of the draft would seem to work, and would not stop it. */
export function useIsPublishing(): boolean {
  return useIsMutating({ mutationKey: PUBLISHING }) > 0;
}

export function useStage(): UseMutationResult<string, Error, Change[]> {
  const { client } = useConsole();
  return useAction(async (changes: Change[]) =>
    stagedInWords(await client.stage.mutate({ changes })),
  );
}

export function useUnstage(): UseMutationResult<string, Error, number[]> {
  const { client } = useConsole();
  return useAction((ids: number[]) =>
    client.unstage
      .mutate({ ids, expectsDraft: true })
      .then(() => "Taken out of your draft.", conflictInWords),
  );
}

/** For the draft's bar, which stays when the draft and its screens have gone. */
export function conflictInWords(error: Error & { data?: { code?: string } }): string {
  if (error.data?.code !== "CONFLICT") throw error;
  return error.message;
}

export function stagedInWords({ changed }: Outputs["stage"]): string {
  return changed > 0 ? "Saved to your draft." : "Nothing changed: the policy says this already.";
}
