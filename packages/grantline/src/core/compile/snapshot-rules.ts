import type { Resource } from "../catalog/types.ts";
import { and, not, or } from "../conditions/logic.ts";
import { hasIdIn, splitId } from "../conditions/on-records.ts";
import type { Condition, SnapshotRule } from "../snapshot/format.ts";
import { groupBy } from "../utilities/group-by.ts";
import type { Residues } from "./policy/policy.ts";

/** The rules that can still decide, as the evaluator takes them. */
export function snapshotRules(
  { precondition, matches }: Residues,
  resource: Resource,
): SnapshotRule[] {
  const rules = matches.map(({ rule, condition }): SnapshotRule => {
    const { id, rest: when } = splitId(condition, resource);
    return {
      ...(rule.deny && { deny: true }),
      ...(id !== undefined && { id }),
      ...(when !== true && { when }),
      ...(rule.row.reason && { reason: rule.row.reason }),
      row: rule.row.id,
    };
  });

  const isBlanket = (rule: SnapshotRule): boolean => rule.id === undefined && !rule.when;
  const denies = rules.filter((rule) => rule.deny);
  const allows = rules.filter((rule) => !rule.deny);
  const blanketDeny = denies.find(isBlanket);
  if (blanketDeny || allows.length === 0) return blanketDeny ? [blanketDeny] : [];
  const blanketAllow = allows.find(isBlanket);
  const outside: SnapshotRule[] =
    precondition === true
      ? []
      : [{ deny: true, when: not(precondition), reason: "This belongs to another tenant." }];
  return [...outside, ...denies, ...(blanketAllow ? [blanketAllow] : allows)];
}

/** When these rules allow, inside the tenant's boundary. */
export function grantedBy(rules: readonly SnapshotRule[], resource: Resource): Condition {
  const own = rules.filter((rule) => rule.row !== undefined && !rule.needsUpgrade);
  const either = (deny: boolean): Condition =>
    anyOf(
      own.filter((rule) => !!rule.deny === deny),
      resource,
    );
  return and([either(false), not(either(true))]);
}

/** Joins rules with `or`. Single records under one condition become one list of ids. */
function anyOf(rules: SnapshotRule[], resource: Resource): Condition {
  const single = rules.filter((rule) => rule.id !== undefined);
  const groups = groupBy(single, (rule) => JSON.stringify(rule.when));
  return or([
    ...rules.filter((rule) => rule.id === undefined).map((rule) => rule.when ?? true),
    ...[...groups.values()].map((group) =>
      and([
        hasIdIn(
          resource,
          group.map((rule) => rule.id!),
        ),
        group[0]?.when ?? true,
      ]),
    ),
  ]);
}
