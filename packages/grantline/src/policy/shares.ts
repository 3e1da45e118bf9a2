import type { RowContent } from "./types.ts";

/** A share's `source` is this, and then who gave it. */
export const SHARE_SOURCE = "share:";

export function isShareSource(source: string | null): source is string {
  return source?.startsWith(SHARE_SOURCE) ?? false;
}

/** Tells one sharer's rules from another's, and from the policy's own, which give null. */
export function sharerOf({ source }: RowContent): string | null {
  return isShareSource(source) ? source : null;
}
