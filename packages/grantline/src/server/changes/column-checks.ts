import { isMisread, problemWith } from "../../core/catalog/column-kinds.ts";
import type { Schema } from "../../core/catalog/types.ts";
import { unfitVariable } from "../../core/conditions/check/operands.ts";
import { badRequest } from "../../core/errors.ts";
import { scopeOf } from "../../core/rules/rule-scope.ts";
import { sharerOf } from "../../core/rules/shares.ts";
import type { CheckedRule } from "../../core/rules/types.ts";
import type { Draft } from "../drafts/draft.ts";

export interface ColumnFault {
  rule: CheckedRule;
  /** Such as "record.email of users", and then why that cannot be read. */
  cause: string;
  /** Whether checks would be made on wrong values, and so must not be made. */
  isFatal: boolean;
}

/** The rules that read a column on which a list and a check can differ. Most apps have no such column. */
export function columnFaultsOf(schema: Schema, rules: () => readonly CheckedRule[]): ColumnFault[] {
  const all = [schema.subject, ...[...schema.resources.values()].map((it) => it.attributes)];
  if (!all.some((it) => [...it.values()].some(({ column }) => problemWith(column)))) return [];
  return rules().flatMap((rule) => {
    const unfit = unfitVariable(rule.condition, scopeOf(schema, rule.resource, rule.action));
    if (!unfit) return [];
    const cause = `${unfit.name} of ${rule.resource}. ${problemWith(unfit.kind)}`;
    return [{ rule, cause, isFatal: isMisread(unfit.kind) }];
  });
}

/** A share is let through, since it only repeats rules that are in force already. */
export function assertFitColumns(draft: Draft): void {
  const [fault] = columnFaultsOf(draft.policy.engine.schema, () =>
    draft
      .delta()
      .added.filter((it) => "condition" in it)
      .filter(({ row }) => !sharerOf(row)),
  );
  if (fault) throw badRequest(`A condition cannot read ${fault.cause}`);
}
