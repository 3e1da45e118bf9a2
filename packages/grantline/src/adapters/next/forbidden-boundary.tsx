"use client";

import { usePathname } from "next/navigation.js";
import { Component, type ReactNode } from "react";

/** What `ForbiddenBoundary` takes. */
export interface ForbiddenBoundaryProps {
  fallback: (reason: string) => ReactNode;
  children: ReactNode;
}

/** Shows the reason when `guardPage` refuses a page. `forbidden.tsx` has no way to get it. */
export function ForbiddenBoundary(props: ForbiddenBoundaryProps): ReactNode {
  return <Boundary {...props} pathname={usePathname()} />;
}

type Props = ForbiddenBoundaryProps & { pathname: string };

interface State {
  pathname: string;
  children: ReactNode;
  reason: string | undefined;
}

class Boundary extends Component<Props, State> {
  override state: State = { ...this.props, reason: undefined };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    const { digest } = (error ?? {}) as { digest?: unknown };
    const reason = /^NEXT_HTTP_ERROR_FALLBACK;403;(.+)$/s.exec(String(digest))?.[1];
    if (reason === undefined) throw error;
    return { reason };
  }

  // A refresh brings new children, which may be allowed now.
  static getDerivedStateFromProps({ pathname, children }: Props, state: State): State {
    const isSamePage = pathname === state.pathname && children === state.children;
    return isSamePage ? state : { pathname, children, reason: undefined };
  }

  override render(): ReactNode {
    const { reason } = this.state;
    return reason === undefined ? this.props.children : this.props.fallback(reason);
  }
}
