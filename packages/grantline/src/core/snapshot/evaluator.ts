import type { AttributeType } from "../catalog/attributes.ts";
import type { carriedAnswer } from "./carried-answers.ts";
import { AT_BEST, decidingRule } from "./deciding-rule.ts";
import type {
  ActionRules,
  Decision,
  KeyFields,
  Scalar,
  Shape,
  Snapshot,
  SnapshotRule,
} from "./format.ts";
import { readAttribute } from "./read-attribute.ts";
import { toClosure, type Closure, type Special, type Values } from "./to-closure.ts";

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

/** Decides one action on one resource. */
export type Decider = (record: unknown, field: string | undefined, now: number) => Decision;

/** Without these, a record with a rarer type or key is a bad one. */
export interface MoreTypes {
  read: (
    record: unknown,
    steps: string[],
    type: AttributeType,
    shape?: Shape,
  ) => Scalar | undefined;
  idOf: (record: unknown, key: KeyFields | undefined) => string | number | undefined;
  special: Special;
  carried: typeof carriedAnswer;
}

interface ReadyRule extends SnapshotRule {
  test: Closure;
  /** What it decides for the record as a whole. */
  decision?: Decision;
}

export const PENDING: Decision = { allowed: false, code: "pending", reason: "Checking access…" };

/** The evaluator for a snapshot. One of an unknown format denies everything. */
export function evaluatorOf(snapshot: Snapshot | null, more?: MoreTypes): Evaluator {
  const actions = snapshot?.format === 1 ? snapshot.actions : {};
  const deciders = new Map<string, Decider>();
  return (action, resource, record, field, now) => {
    const key = `${resource}.${action}`;
    const decide =
      deciders.get(key) ?? createDecider(action, resource, actions[key] ?? { rules: [] }, more);
    if (actions[key]) deciders.set(key, decide);
    return decide(record, field, now);
  };
}

/** The one evaluator, for server and browser. Its decisions are shared between calls, and frozen. */
export function createDecider(
  action: string,
  resource: string,
  entry: ActionRules,
  more?: MoreTypes,
): Decider {
  const read = more?.read ?? readAttribute;
  const { reads } = entry;
  const paths = reads?.map(([path]) => path) ?? [];
  const steps = paths.map((path) => path.split("."));
  const keys = entry.keys?.map((pair) => pair.map((path) => path.split("."))) ?? [];
  const general: ReadyRule[] = [];
  const byId = new Map<unknown, ReadyRule[]>();
  for (const { deny, needsUpgrade, id, when = true, reason, row } of entry.rules) {
    const ready: ReadyRule = {
      deny,
      needsUpgrade,
      id,
      reason,
      row,
      test: toClosure(when, paths, more?.special),
      decision: undefined,
    };
    if (id === undefined) general.push(ready);
    else if (!byId.get(id)?.push(ready)) byId.set(id, [ready]);
  }
  let unmatched: Decision | undefined;

  function conclude(
    rule: ReadyRule | undefined,
    rules: ReadyRule[],
    field: string | undefined,
    onRecord: unknown,
  ): Decision {
    if (rule && !rule.deny)
      return Object.freeze({ allowed: true, code: "allowed", rule: rule.row });
    const depends = onRecord && rules.some((it) => it.id !== undefined || !it.deny);
    const what = field ? `the field "${field}"` : depends ? "this record" : resource;
    const reason =
      (rule ?? rules.find((it) => !it.deny && it.reason))?.reason ??
      `You do not have permission to ${action === "show" ? "see" : action} ${what}.`;
    return Object.freeze(
      rule
        ? {
            allowed: false,
            code: "denied",
            reason,
            rule: rule.row,
            ...(rule.needsUpgrade && { needsUpgrade: true }),
          }
        : { allowed: false, code: "no-rule", reason },
    );
  }

  return (record, field, now) => {
    const some = record === SOME_RECORD;
    const values: Values = new Array<undefined>(paths.length + 2);
    values[0] = field && (entry.hideable?.includes(field) ?? true) ? field : null;
    values[1] = now;
    let rules = general;
    if (some) {
      rules = general.concat([...byId.values()].flat().filter((it) => !it.deny));
    } else if (reads) {
      if (!record || typeof record !== "object") return badRecord(`${action} needs a record`);
      for (let at = 0; at < reads.length; at++) {
        // By index, since an array pattern would run the iterator on each check.
        const { 0: path, 1: type, 2: nullable, 3: shape } = reads[at]!;
        const value = read(record, steps[at]!, type, shape);
        if (value === undefined || (value === null && !nullable)) {
          return badRecord(`"${path}" is missing or not of type ${type}`);
        }
        values[at + 2] = value;
      }
      for (let at = 0; at < keys.length; at++) {
        const [path, key] = keys[at]!;
        if (
          readAttribute(record, path!, "relation") === null &&
          readAttribute(record, key!, "relation") !== null
        )
          return badRecord(`"${path!.join(".")}" was left out`);
      }
      if (entry.key && !more) return badRecord("pass allTypes");
      const own =
        byId.size &&
        byId.get(more ? more.idOf(record, entry.key) : (record as { id?: unknown }).id);
      if (own) rules = general.length ? general.concat(own) : own;
    }

    let rule = decidingRule(rules, values, some ? AT_BEST : 0);
    if (rule === null) return PENDING;
    // The words of a denial depend on the field, and on whether the record has rules of its own.
    if (rule && !rule.deny) return (rule.decision ??= conclude(rule, rules, field, reads));
    if (some) rule = rules.find((it) => it.needsUpgrade && it.test(values)) ?? rule;
    if (field || some || rules !== general) return conclude(rule, rules, field, !some && reads);
    return rule
      ? (rule.decision ??= conclude(rule, rules, field, reads))
      : (unmatched ??= conclude(rule, rules, field, reads));
  };
}

function badRecord(problem: string): Decision {
  return { allowed: false, code: "bad-record", reason: `Access cannot be checked: ${problem}.` };
}
