import { insideUpdate, SIDES, withRow, type Side } from "../conditions/before-after.ts";
import { hasRelationTest } from "../conditions/relations.ts";
import { allTypes } from "../snapshot/all-types.ts";
import { createDecider } from "../snapshot/evaluator.ts";
import type { ActionRules, Condition, Decision } from "../snapshot/format.ts";
import { OpenTests } from "./open-tests.ts";

/** The two rows of an update. */
export interface Update {
  before: unknown;
  after: unknown;
}

/** Decides one of an update's two checks. The record is one of its rows. */
export type UpdateDecider = (
  record: unknown,
  update: Update,
  field: string | undefined,
  now: number,
) => Decision;

/** What the database must say for each of an update's two checks. */
export type UpdateTests = Record<Side, OpenTests<UpdateDecider>>;

export function openTestsOfUpdate(
  action: string,
  resource: string,
  entry: ActionRules,
): UpdateTests | undefined {
  const rules = entry.rules.map((rule) => ({ ...rule, when: insideUpdate(rule.when ?? true) }));
  if (!rules.some(({ when }) => hasRelationTest(when))) return undefined;
  const on = (side: Side): OpenTests<UpdateDecider> =>
    new OpenTests(
      rules,
      (answered) => createUpdateDecider(action, resource, { ...entry, rules: answered }),
      (test) => withRow(test, "record", side),
    );
  return { before: on("before"), after: on("after") };
}

/** The usual evaluator, with both rows nested in the record under names that no field can have. */
export function createUpdateDecider(
  action: string,
  resource: string,
  entry: ActionRules,
): UpdateDecider {
  const { rules, reads = [], keys = [] } = entry;
  const nested = (when: Condition): Condition =>
    SIDES.reduce((it, side) => withRow(it, side, "record", `(${side}).`), insideUpdate(when));
  const prefixes = ["", ...SIDES.map((side) => `(${side}).`)];
  const decide = createDecider(
    action,
    resource,
    {
      ...entry,
      rules: rules.map((rule) => ({ ...rule, when: nested(rule.when ?? true) })),
      reads: prefixes.flatMap((prefix) =>
        reads.map(([path, ...rest]): (typeof reads)[number] => [prefix + path, ...rest]),
      ),
      keys: prefixes.flatMap((prefix) =>
        keys.map(([relation, key]): [string, string] => [prefix + relation, prefix + key]),
      ),
    },
    allTypes,
  );
  return (record, { before, after }, field, now) => {
    // A missing row would read as an absent relation, whose attributes are all null.
    const isWhole = [record, before, after].every((row) => typeof row === "object" && row !== null);
    const rows = isWhole && { ...(record as object), "(before)": before, "(after)": after };
    return decide(rows, field, now);
  };
}
