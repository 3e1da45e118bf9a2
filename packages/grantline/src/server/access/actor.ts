import type { Identity } from "../types.ts";

/** Who a test acts as. */
export interface Actor extends Pick<Identity, "tenant"> {
  /** With null, nobody is signed in. */
  userId: string | null;
  /** Decides in place of the app's own Grantline. */
  grantline?: { readonly catalog: object };
}

/** The key of an `Actor` in a tRPC context. It is a symbol, so no request can carry one. */
export const ACTOR = Symbol.for("grantline.actor");
