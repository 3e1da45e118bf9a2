export { parseMatcher } from "../core/syntax/matcher-syntax.ts";
export type { Syntax } from "../core/syntax/syntax.ts";
