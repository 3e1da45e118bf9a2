import type { RowContent } from "./types.ts";

/** A share's `source` is this, and then who gave it. */
export const SHARE_SOURCE = "share:";

/** Tells one sharer's rules from another's, and from the policy's own, which give null. */
export function sharerOf({ ptype, source }: RowContent): string | null {
  // A membership's source is an identity provider, which may have any name.
  return ptype === "p" && source?.startsWith(SHARE_SOURCE) ? source : null;
}
