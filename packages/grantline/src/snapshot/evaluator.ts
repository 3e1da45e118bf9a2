import { decidingRule } from "./deciding-rule.ts";
import type { ActionRules, Decision, Snapshot, SnapshotRule } from "./format.ts";
import { readAttribute } from "./read-attribute.ts";
import { toClosure, type Closure, type Values } from "./to-closure.ts";

/** In place of a record: "on some record". The answer is for menus, and authorizes nothing. */
export const SOME_RECORD = Symbol.for("grantline.some-record");

/** Decides one check at the time `now`. */
export type Evaluator = (
  action: string,
  resource: string,
  record: unknown,
  field: string | undefined,
  now: number,
) => Decision;

type Decider = (record: unknown, field: string | undefined, now: number) => Decision;

interface ReadyRule extends SnapshotRule {
  test: Closure;
}

export const PENDING: Decision = { allowed: false, code: "pending", reason: "Checking access…" };

/** The evaluator for a snapshot. One of an unknown format denies everything. */
export function evaluatorOf(snapshot: Snapshot | null): Evaluator {
  const actions = snapshot?.format === 1 ? snapshot.actions : {};
  return createEvaluator((action, resource) => actions[`${resource}.${action}`]);
}

/** The one evaluator, for server and browser. It asks for each action's rules once. */
export function createEvaluator(
  rulesOf: (action: string, resource: string) => ActionRules | undefined,
): Evaluator {
  const deciders = new Map<string, Map<string, Decider>>();
  return (action, resource, record, field, now) => {
    let decide = deciders.get(resource)?.get(action);
    if (!decide) {
      const rules = rulesOf(action, resource);
      decide = createDecider(action, resource, rules ?? { rules: [] });
      if (rules)
        deciders.set(
          resource,
          (deciders.get(resource) ?? new Map<string, Decider>()).set(action, decide),
        );
    }
    return decide(record, field, now);
  };
}

function createDecider(action: string, resource: string, entry: ActionRules): Decider {
  const { reads, hideable } = entry;
  const paths = reads?.map(([path]) => path) ?? [];
  const attributes = reads?.map((read) => [read[0].split("."), ...read] as const) ?? [];
  const general: ReadyRule[] = [];
  const byId = new Map<unknown, ReadyRule[]>();
  for (const rule of entry.rules) {
    const ready = { ...rule, test: toClosure(rule.when ?? true, paths) };
    if (rule.id === undefined) general.push(ready);
    else byId.set(rule.id, [...(byId.get(rule.id) ?? []), ready]);
  }

  return (record, field, now) => {
    const some = record === SOME_RECORD;
    const values: Values = [field && (hideable?.includes(field) ?? true) ? field : null, now];
    let rules = general;
    if (some) {
      if (byId.size) rules = general.concat([...byId.values()].flat().filter((it) => !it.deny));
    } else if (reads) {
      if (!record || typeof record !== "object") return badRecord(`${action} needs a record`);
      for (const [steps, path, type, nullable] of attributes) {
        const value = readAttribute(record, steps, type);
        if (value === undefined || (value === null && !nullable)) {
          return badRecord(`"${path}" is missing or not of type ${type}`);
        }
        values.push(value);
      }
      const own = byId.get((record as { id?: unknown }).id);
      if (own) rules = general.concat(own);
    }

    const rule = decidingRule(rules, values, some ? "possible" : undefined);
    if (rule === null) return PENDING;
    if (!rule)
      return {
        allowed: false,
        code: "no-rule",
        reason: rules.find((it) => !it.deny && it.reason)?.reason ?? why(),
      };
    if (rule.deny)
      return { allowed: false, code: "denied", reason: rule.reason ?? why(), rule: rule.row };
    return { allowed: true, code: "allowed", rule: rule.row };

    function why(): string {
      const depends = reads && !some && rules.some((rule) => rule.id !== undefined || !rule.deny);
      const what = field ? `the field "${field}"` : depends ? "this record" : resource;
      return `You do not have permission to ${action === "show" ? "see" : action} ${what}.`;
    }
  };
}

function badRecord(problem: string): Decision {
  return { allowed: false, code: "bad-record", reason: `Access cannot be checked: ${problem}.` };
}
