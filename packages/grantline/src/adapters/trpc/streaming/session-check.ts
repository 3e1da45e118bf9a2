import { AsyncResource } from "node:async_hooks";
import { GrantlineError } from "../../../core/errors.ts";
import type { Identity } from "../../../server/types.ts";

type Found = Identity | null | undefined;

/** Gives a function that reads the session again, and throws unless it is still the same user's. */
export function sessionCheck(
  identify: () => Found | PromiseLike<Found>,
  first: Found,
): () => Promise<Identity> {
  const userId = first?.userId;
  // Next's `cookies()` works only in the request's async context, and a stream is read outside it.
  const request = new AsyncResource("grantline.session");
  return async () => {
    const identity = await request.runInAsyncScope(identify);
    if (identity && identity.userId === userId) return identity;
    throw new GrantlineError("UNAUTHORIZED", "Your session has ended. Sign in to continue.");
  };
}
