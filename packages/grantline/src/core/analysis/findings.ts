import { ANY, isRoleKey } from "../catalog/keys.ts";
import type { Policy } from "../compile/policy/policy.ts";
import { holdsIn } from "../compile/policy/role-graph.ts";
import { and, choicesOf, fromNowOn, not, pathsOf } from "../conditions/logic.ts";
import { hasCan, type RecordAction } from "../conditions/relations.ts";
import type { DecodedRow } from "../rules/decode.ts";
import { tenantOfUnreadable } from "../rules/quarantine.ts";
import { scopeOf } from "../rules/rule-scope.ts";
import { meaningOf, type CheckedEntry, type CheckedRule } from "../rules/types.ts";
import { groupBy } from "../utilities/group-by.ts";
import { forEachYielding } from "../utilities/yielding.ts";
import { isPossible } from "./possible.ts";
import { selfNegating } from "./safeguards/rule-dependencies.ts";

/** An entry that never matters or has no meaning, or a role that nobody has. */
export type Finding =
  | { kind: "unreadable" | "expired" | "impossible"; entry: DecodedRow }
  | { kind: "circular"; entry: CheckedRule; action: RecordAction }
  | { kind: "duplicate" | "shadowed"; entry: CheckedEntry; by: CheckedEntry }
  | { kind: "no-members"; role: string };

const ORDER: Finding["kind"][] = ["unreadable", "circular", "expired", "impossible", "duplicate"];

/** How many others one rule is compared with, so that the time stays linear. */
const MAX_RIVALS = 50;

/** What is wrong in the part of a policy that `includes` picks. The worst comes first. */
export async function findingsOf(
  policy: Policy,
  includes: (entry: { tenant: string }) => boolean,
  now: number,
  /** The roles that the app's tables give, in their stored form. */
  givenByTables: readonly string[] = [],
): Promise<Finding[]> {
  const { schema } = policy.engine;
  const findings: Finding[] = policy.unreadable
    .filter(({ row }) => includes({ tenant: tenantOfUnreadable(schema, row) }))
    .map((entry) => ({ kind: "unreadable", entry }));
  const circular = selfNegating(policy, policy.rules.filter(includes));
  for (const { rule, action } of circular) findings.push({ kind: "circular", entry: rule, action });
  // A `can` that leads to such a fault blocks its action, so removing even a covered one matters.
  const mayBlock = (rule: CheckedRule): boolean =>
    circular.length + policy.unreadable.length > 0 && hasCan(rule.condition);
  const entries = [...policy.rules, ...policy.roles.links].filter(includes);
  const first = new Map<string, CheckedEntry>();
  const live: CheckedRule[] = [];

  await forEachYielding(entries, (entry) => {
    const kind = lapseOf(policy, entry, now);
    const key = `${entry.row.values[0]} ${meaningOf(entry)} ${"until" in entry && entry.until}`;
    const by = first.get(key);
    if (kind) findings.push({ kind, entry });
    else if (by) findings.push({ kind: "duplicate", entry, by });
    else if ("condition" in entry && !mayBlock(entry)) live.push(entry);
    if (!by) first.set(key, entry);
  });
  findings.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
  return [
    ...findings,
    ...(await shadowed(policy, live, now)),
    ...withNoMembers(entries, givenByTables, now),
  ];
}

function lapseOf(
  policy: Policy,
  entry: CheckedEntry,
  now: number,
): "expired" | "impossible" | undefined {
  if ("member" in entry) return entry.until <= now ? "expired" : undefined;
  if (entry.condition === true) return undefined;
  const scope = scopeOf(policy.engine.schema, entry.resource, entry.action);
  if (isPossible(fromNowOn(entry.condition, now), scope)) return undefined;
  return isPossible(entry.condition, scope) ? "expired" : "impossible";
}

/** Rules that one other rule makes pointless. All of them can go at once, and no decision changes. */
async function shadowed(
  policy: Policy,
  rules: readonly CheckedRule[],
  now: number,
): Promise<Finding[]> {
  const bySubject = [...groupBy(rules, ({ subject }) => subject)];
  const byPlace = new Map(
    bySubject.map(([subject, own]) => [subject, groupBy(own, ({ row }) => row.values[2])]),
  );
  const heldForGood = new Map<string, string[]>();
  const dropped = new Set<CheckedRule>();

  // A person's own rule is not pointless for being in a role that they may leave.
  function subjectsOf({ subject, tenant }: CheckedRule): string[] {
    if (!isRoleKey(subject)) return [subject];
    const key = `${subject} ${tenant}`;
    if (!heldForGood.has(key)) {
      const held = [...policy.roles.rolesOf(subject, tenant)];
      heldForGood.set(
        key,
        held.filter(([, end]) => end === Infinity).map(([role]) => role),
      );
    }
    return heldForGood.get(key)!;
  }

  function covers(rival: CheckedRule, rule: CheckedRule): boolean {
    if (rival === rule || dropped.has(rival) || !holdsIn(rival, rule.tenant)) return false;
    if (rule.deny && !rival.deny) return false;
    if (rival.condition === true) return true;
    if (rule.condition === true && choicesOf(rival.condition)?.values.length === 1) return false;
    // Under `*`, a condition on the record leaves out the actions that have none.
    const hasRecord =
      rule.action !== ANY || rule.record !== undefined || pathsOf(rule.condition).length > 0;
    const scope = scopeOf(policy.engine.schema, rule.resource, rule.action);
    if (pathsOf(rival.condition).length > 0 && !(hasRecord && scope.resource)) return false;
    return !isPossible(fromNowOn(and([rule.condition, not(rival.condition)]), now), scope);
  }

  const found: Finding[] = [];
  await forEachYielding(rules.toReversed(), (rule) => {
    let rivals = 0;
    for (const subject of subjectsOf(rule)) {
      for (const object of new Set([ANY, rule.resource, rule.row.values[2]!])) {
        for (const rival of byPlace.get(subject)?.get(object) ?? []) {
          if (rival.action !== ANY && rival.action !== rule.action) continue;
          if (rivals++ === MAX_RIVALS) return;
          if (!covers(rival, rule)) continue;
          dropped.add(rule);
          return void found.push({ kind: "shadowed", entry: rule, by: rival });
        }
      }
    }
  });
  return found;
}

function withNoMembers(
  entries: readonly CheckedEntry[],
  givenByTables: readonly string[],
  now: number,
): Finding[] {
  const links = entries.filter((it) => "member" in it);
  const byMember = groupBy(
    links.filter(({ until }) => now < until),
    ({ member }) => member,
  );
  const held = new Set([...[...byMember.keys()].filter((it) => !isRoleKey(it)), ...givenByTables]);
  for (const name of held) for (const { role } of byMember.get(name) ?? []) held.add(role);
  const named = new Set([
    ...entries.map(({ row }) => row.values[0]!),
    ...links.map(({ role }) => role),
  ]);
  return [...named]
    .filter((key) => isRoleKey(key) && !held.has(key))
    .sort()
    .map((role) => ({ kind: "no-members", role }));
}
