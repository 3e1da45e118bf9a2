import type { Scalar } from "./format.ts";

/** What is left of a matcher once the known values are filled in. It means what JavaScript would. */
export type Term =
  | Scalar
  /** A value of the request, by its place. */
  | readonly ["r", number]
  /** A list, an object, or with nothing after it `undefined`. */
  | readonly ["value", unknown?]
  | readonly ["date", number]
  | readonly ["&&" | "||" | "?" | "list", ...Term[]]
  /** An operator, a method or a function, by its name. */
  | readonly ["call", string, ...Term[]]
  /** An error, if evaluation gets this far. */
  | readonly ["fail", string]
  /** Something that only the server can decide. */
  | readonly ["ask"];

/** One subject's share of any Casbin policy, as plain JSON. */
export interface ModelSnapshot {
  format: "model-1";
  /** The names of the request's values that are still open, in order. */
  request: string[];
  /** Whether the first rule that matches decides. Otherwise any deny beats any allow. */
  isOrdered: boolean;
  /** `true` if a value that is JSON text is parsed. Or the places at which such text denies. */
  json?: true | number[];
  rules: { deny?: true; when: Term }[];
}
