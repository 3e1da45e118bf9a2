export { parseMatcher } from "../policy/matcher-syntax.ts";
export type { Syntax } from "../policy/syntax.ts";
