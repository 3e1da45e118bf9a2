import { newModelFromString } from "casbin";
import { CASBIN_GRAMMAR, parseExpression, type Syntax } from "./expression.ts";

export const RULE_COLUMNS = ["sub", "dom", "obj", "act", "cond", "eft"];

// These are the stored format. The matcher is the app's to change.
const FIXED_SECTIONS = [
  ["r", "request_definition", "sub, dom, obj, act, ctx"],
  ["p", "policy_definition", RULE_COLUMNS.join(", ")],
  ["g", "role_definition", "_, _, _"],
  ["e", "policy_effect", "some(where (p.eft == allow)) && !some(where (p.eft == deny))"],
] as const;

/** Reads a Casbin model with Casbin's own reader, and gives its matcher. */
export function readMatcher(modelText: string): Syntax {
  const sections = newModelFromString(modelText).model;
  // Casbin rewrites `p.eft` to `p_eft` as it reads.
  const valueOf = (key: string): string =>
    (sections.get(key)?.get(key)?.value ?? "").replace(/(?<![\w.'"])([rp])_(?=[a-z]+\b)/g, "$1.");

  for (const [key, section, expected] of FIXED_SECTIONS) {
    const same = valueOf(key).replace(/\s/g, "") === expected.replace(/\s/g, "");
    if (!same || sections.get(key)?.size !== 1) {
      throw new Error(`The model's [${section}] must be exactly "${key} = ${expected}".`);
    }
  }
  try {
    return parseExpression(valueOf("m"), CASBIN_GRAMMAR);
  } catch (cause) {
    throw new Error(`The model's matcher is not valid. ${(cause as Error).message}`, { cause });
  }
}
