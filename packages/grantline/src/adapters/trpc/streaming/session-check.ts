import { AsyncResource } from "node:async_hooks";
import { GrantlineError } from "../../../core/errors.ts";
import { whoIs, type AnyIdentity } from "../../../server/access/callers/identity.ts";

type Found = AnyIdentity | null | undefined;

/** Gives a function that reads the session again, and throws unless it is still the same caller's. */
export function sessionCheck(
  identify: () => Found | PromiseLike<Found>,
  first: AnyIdentity,
): () => Promise<AnyIdentity> {
  const { id, via } = whoIs(first)!;
  // Next's `cookies()` works only in the request's async context, and a stream is read outside it.
  const request = new AsyncResource("grantline.session");
  return async () => {
    const identity = (await request.runInAsyncScope(identify)) ?? { visitor: true };
    const who = whoIs(identity);
    if (who?.id === id && who.via === via) return identity;
    throw new GrantlineError("UNAUTHORIZED", "Your session has ended. Sign in to continue.");
  };
}
