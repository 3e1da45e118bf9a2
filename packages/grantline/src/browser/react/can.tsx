"use client";

import type { ReactNode } from "react";
import type { Decision } from "../../core/snapshot/format.ts";
import { useCheckProps } from "./hooks.ts";
import type { Action, CheckProps, Resource } from "./types.ts";

interface Branches {
  children: ReactNode;
  /** Shown on a denial. A function gets the decision, with its reason. */
  fallback?: ReactNode | ((decision: Decision) => ReactNode);
}

/** Shows its children if the action is allowed, and otherwise the fallback. */
export function Can<R extends Resource, A extends Action<R>>(
  props: CheckProps<R, A> & Branches,
): ReactNode {
  const decision = useCheckProps(props);
  const { children, fallback = null } = props;
  if (decision.allowed) return children;
  return typeof fallback === "function" ? fallback(decision) : fallback;
}
