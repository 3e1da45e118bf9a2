import { GrantlineError } from "../../core/errors.ts";
import { rowDecoder } from "../../core/rules/decode.ts";
import { limitsOf } from "../../core/rules/describe.ts";
import { encodeRule } from "../../core/rules/encode.ts";
import { sentenceOf } from "../../core/rules/sentence.ts";
import type { CheckedRule, Rule } from "../../core/rules/types.ts";
import type { AdminRequest } from "../admin-request.ts";

/** A rule's sentence with its condition as a tree, or else what is wrong with it. */
export type RulePreview = { sentence: string; tree: string } | { problem: string };

/** `name` stands for the rule's user, whom the asker has already picked by name. */
export function previewRule(
  { schema, timeZone }: AdminRequest,
  rule: Rule,
  name: string,
): RulePreview {
  try {
    const entry = rowDecoder(schema)({ ...encodeRule(schema, rule), id: 0 });
    if ("problem" in entry) return { problem: entry.problem };
    return {
      sentence: sentenceOf(schema, entry, () => name, timeZone),
      tree: JSON.stringify(limitsOf(entry as CheckedRule).when),
    };
  } catch (error) {
    if (error instanceof GrantlineError) return { problem: error.message };
    throw error;
  }
}
