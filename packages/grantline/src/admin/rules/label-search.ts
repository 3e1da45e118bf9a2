import type { Label } from "../../core/catalog/labels.ts";
import type { Schema } from "../../core/catalog/types.ts";
import { pathsOf } from "../../core/conditions/logic.ts";
import { limitsOf } from "../../core/rules/describe.ts";
import type { CheckedRule } from "../../core/rules/types.ts";

/** Whether a rule's resource, its action or one of its fields has a label with this text in it. */
export function labelSearch(schema: Schema, text: string): (rule: CheckedRule) => boolean {
  const matches = ({ label }: Label): boolean => label.toLowerCase().includes(text.toLowerCase());
  const namesIn = (labels: ReadonlyMap<string, Label>): string[] =>
    [...labels].flatMap(([name, label]) => (matches(label) ? [name] : []));
  const byResource = new Map(
    [...schema.resources].map(([name, { labels }]) => [
      name,
      {
        isMatch: matches(labels),
        actions: namesIn(labels.actions),
        fields: [...namesIn(labels.fields), ...namesIn(labels.relations)],
      },
    ]),
  );
  return (rule) => {
    const found = byResource.get(rule.resource);
    if (!found) return false;
    if (found.isMatch || found.actions.includes(rule.action)) return true;
    if (found.fields.length === 0) return false;
    const paths = [...(limitsOf(rule).fields ?? []), ...pathsOf(rule.condition)];
    return paths.some((path) => found.fields.includes(path.split(".")[0]!));
  };
}
