import type { Session } from "../../data/caller.ts";
import type { RequestDecisions } from "./request-decisions.ts";

// Not a WeakMap: a bundler may load this module twice.
export const DECISIONS = Symbol.for("grantline.decisions");
export const SESSION = Symbol.for("grantline.session");

export function sessionOf(access: object): Session {
  return (access as { [SESSION]: Session })[SESSION];
}

export function decisionsOf(access: object): RequestDecisions {
  return (access as { [DECISIONS]: RequestDecisions })[DECISIONS];
}
