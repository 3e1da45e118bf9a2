import type { AnyIdentity, UserIdentity } from "./identity.ts";

/** Who a test acts as. */
export interface Actor extends Omit<UserIdentity, "userId" | "request"> {
  /** With null, nobody is signed in. */
  userId: string | null;
  /** With no user: the service account to act as. */
  service?: string;
  /** Decides in place of the app's own Grantline. */
  grantline?: { readonly catalog: object };
}

/** The key of an `Actor` in a tRPC context. It is a symbol, so no request can carry one. */
export const ACTOR = Symbol.for("grantline.actor");

export function identityOf({ grantline: _, userId, service, ...rest }: Actor): AnyIdentity {
  if (userId !== null) return { ...rest, userId };
  return service === undefined ? { ...rest, visitor: true } : { ...rest, service };
}
