import { pathsOf } from "../../conditions/logic.ts";
import { forbidden } from "../../errors.ts";
import { scopeOf } from "../../rules/rule-scope.ts";
import type { CheckedRule } from "../../rules/types.ts";
import { forEachInSteps, type Steps } from "../../utilities/steps.ts";
import type { Delta } from "../delta.ts";
import { hiddenRelatedRead, seesAll, type Viewer } from "../related-visibility.ts";
import { covers, dependenciesOfRule, graphOf } from "./rule-dependencies.ts";

/** A rule is a question, and its outcome the answer. So its author must see all the related rows that it reads. */
export function* checkingHiddenReads(
  { after, added }: Pick<Delta, "after" | "added">,
  viewerIn: (tenant: string) => Viewer,
): Steps {
  const { schema } = after.engine;
  const rules: CheckedRule[] = [];
  yield* forEachInSteps(added, (it) => {
    if ("condition" in it && pathsOf(it.condition).length > 0) rules.push(it);
  });
  const asking = rules.length === 0 ? [] : after.rulesWithCan;
  // Through these, a rule on a hidden record shows on a record that is seen.
  const askedOfRelated = graphOf(schema, asking).reachedFrom(
    asking.flatMap((it) => dependenciesOfRule(schema, it)).filter((it) => !it.isOnSameRecord),
  );
  for (const rule of rules) {
    const viewer = viewerIn(rule.tenant);
    const scope = scopeOf(schema, rule.resource, rule.action);
    const resource = scope.resource!;
    const isAsked = askedOfRelated.some((it) => covers(rule, it));
    const hidden =
      isAsked && !seesAll(viewer, resource)
        ? `all ${resource.name}`
        : resource.asksDatabase && hiddenRelatedRead(viewer, rule.condition, scope);
    if (hidden) throw forbidden(`This condition would read what you may not see: ${hidden}.`);
    yield;
  }
}
