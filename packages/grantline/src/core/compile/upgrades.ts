import { implies } from "../analysis/implies.ts";
import type { Resource, Schema } from "../catalog/types.ts";
import { outsideUpdate } from "../conditions/before-after.ts";
import { and, not, withValue } from "../conditions/logic.ts";
import { leaning, readsKind, TENANT } from "../conditions/unknown-values.ts";
import type { Condition, SnapshotRule } from "../snapshot/format.ts";
import { underSomeFacts } from "./other-facts.ts";
import type { Residues } from "./policy/policy.ts";
import type { Values } from "./principal.ts";
import { grantedBy, snapshotRules } from "./snapshot-rules.ts";

const USUAL_REASON = "The plan or the limits here do not allow this.";

/**
 * Denies that change no outcome. Each matches where an action is refused, and would not be if the
 * tenant's facts were others. `open` has the same rules as `actual`, with those facts left open.
 */
export function upgradeRules(
  actual: Residues,
  open: Residues,
  resource: Resource,
  { schema, facts }: { schema: Schema; facts: Values },
): SnapshotRule[] {
  // That there is a tenant is no fact that could be another.
  const matches = open.matches.map(({ rule, condition }) => ({
    rule,
    condition: withValue(condition, TENANT, true),
  }));
  const granted = (residues: Residues): Condition =>
    outsideUpdate(grantedBy(snapshotRules(residues, resource), resource));
  const possible = matches.filter((it) => it.condition !== false);
  const atBest = underSomeFacts(granted({ ...open, matches: possible }), schema, facts);
  const asItIs = granted(actual);
  if (implies(atBest, asItIs)) return [];

  return matches.flatMap(({ rule, condition }): SnapshotRule[] => {
    if (!readsKind(condition, "tenant")) return [];
    const present = actual.matches.find((it) => it.rule === rule)?.condition ?? false;
    const isAtFault = rule.deny
      ? present
      : and([leaning(condition, ([kind]) => kind === "tenant", true), not(present)]);
    const when = and([actual.precondition, outsideUpdate(isAtFault), atBest, not(asItIs)]);
    const { id: row, reason } = rule.row;
    if (when === false) return [];
    return [
      {
        deny: true,
        needsUpgrade: true,
        ...(when !== true && { when }),
        reason: reason ?? USUAL_REASON,
        row,
      },
    ];
  });
}
