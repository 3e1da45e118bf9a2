import type { Syntax } from "../syntax/syntax.ts";
import { EFFECT_TEXTS, parseModel } from "./model.ts";

export const RULE_COLUMNS = ["sub", "dom", "obj", "act", "cond", "eft"];
const REQUEST = ["sub", "dom", "obj", "act", "ctx"];

/** The matcher of a catalog's model. The other sections are the stored format, and are fixed. */
export function readMatcher(modelText: string): { syntax: Syntax; line: number } {
  const { requests, policies, roles, effects, matchers } = parseModel(modelText);
  const fixed = [
    ["request_definition", requests, "r", REQUEST, REQUEST.join(", ")],
    ["policy_definition", policies, "p", RULE_COLUMNS, RULE_COLUMNS.join(", ")],
    ["role_definition", roles, "g", 3, "_, _, _"],
    ["policy_effect", effects, "e", "allow-and-deny", EFFECT_TEXTS["allow-and-deny"]],
  ] as const;
  for (const [section, found, key, value, text] of fixed) {
    if (JSON.stringify(found) !== JSON.stringify({ [key]: value })) {
      throw new Error(`The model's [${section}] must be exactly "${key} = ${text}".`);
    }
  }
  return matchers.m!;
}
