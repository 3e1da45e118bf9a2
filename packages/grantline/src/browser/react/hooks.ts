"use client";

import { useContext, useEffect, useMemo, useSyncExternalStore } from "react";
import { SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import { StoreContext } from "./provider.tsx";
import type { Check } from "./store.ts";
import type { Action, Field, Resource, TargetArguments } from "./types.ts";

function useCheck(check: Check): Decision {
  const store = useContext(StoreContext);
  if (!store) throw new Error("This needs an <AccessProvider>.");
  // As text, an unchanged decision is equal to the last, which React requires.
  const text = useSyncExternalStore(
    store.subscribe,
    () => JSON.stringify(store.decide(check)),
    () => JSON.stringify(store.atFirstPaint(check)),
  );
  const decision = useMemo(() => JSON.parse(text) as Decision, [text]);
  useEffect(() => {
    if (decision.code === "bad-record") console.error(`[grantline] ${decision.reason}`);
  }, [decision]);
  return decision;
}

/** The decision on an action, with the reason for a denial. */
export function useDecision<R extends Resource, A extends Action<R>>(
  action: A,
  resource: R,
  ...target: NoInfer<TargetArguments<R, A>>
): Decision {
  return useCheck([action, resource, ...target] as unknown as Check);
}

/** Whether the user may take an action: on this record, or on one field of it. */
export function useCan<R extends Resource, A extends Action<R>>(
  action: A,
  resource: R,
  ...target: NoInfer<TargetArguments<R, A>>
): boolean {
  return useCheck([action, resource, ...target] as unknown as Check).allowed;
}

/** Whether the user may take an action on some record. For menus and columns. */
export function useCanSome<R extends Resource>(
  action: NoInfer<Action<R>>,
  resource: R,
  field?: NoInfer<Field<R>>,
): boolean {
  return useCheck([action, resource, SOME_RECORD, field]).allowed;
}

/** `CheckProps` with the catalog's types erased. */
export interface PlainCheckProps {
  action: string;
  resource: string;
  record?: unknown;
  field?: string;
  some?: boolean;
}

export function useCheckProps({
  action,
  resource,
  record,
  field,
  some,
}: PlainCheckProps): Decision {
  return useCheck([action, resource, some ? SOME_RECORD : record, field]);
}
