import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** Every page depends on who asks, so a prefetch would cost requests and bring none of its content. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
