import { fieldsOf } from "../../catalog/lookup.ts";
import type { Resource } from "../../catalog/types.ts";
import type { Permissions } from "../../compile/permissions.ts";
import {
  and,
  FIELD,
  fromNowOn,
  mapTests,
  not,
  or,
  variablesOf,
  withValue,
} from "../../conditions/logic.ts";
import { dependenciesOf, nameOfAction, type RecordAction } from "../../conditions/relations.ts";
import { scopeOf } from "../../rules/rule-scope.ts";
import type { Condition } from "../../snapshot/format.ts";
import { isPossible } from "../possible.ts";
import { askedEarlier } from "./earlier-can.ts";

/** One person's permissions before a change, and after it. */
export type Sides = readonly [before: Permissions, after: Permissions];

/** One way in which someone's access differs after a change. */
export interface Effect {
  isGain: boolean;
  resource: Resource;
  action: string;
  /** Set when the access to the record stays as it was. */
  field: string | undefined;
  /** The records and the times at which it differs. It may have the marks of `askedEarlier`. */
  when: Condition;
  /** The actions that its rules ask about, at any remove. */
  restsOn: string[];
}

/** Whether an action may have become wider, and whether narrower. */
type MayShift = (action: RecordAction, isGain: boolean) => boolean;

/** How some actions differ between two states of one user's permissions, from now on. */
export function effectsOn(sides: Sides, targets: readonly RecordAction[], now: number): Effect[] {
  const reached = targets.flatMap((it) => askedBehind(sides, it));
  const asked = new Map(reached.map((it) => [nameOfAction(it), it]));
  const shifts = new Set<string>();
  const mayShift: MayShift = (action, isGain) => shifts.has(`${nameOfAction(action)} ${isGain}`);
  // A recursion can only pass on a shift that began elsewhere, so this starts from none.
  for (let size = -1; asked.size > 0 && size < shifts.size;) {
    size = shifts.size;
    for (const [name, action] of asked)
      for (const { isGain, field } of effectsOnAction(sides, action, mayShift, now))
        if (field === undefined) shifts.add(`${name} ${isGain}`);
  }
  return targets.flatMap((target) => effectsOnAction(sides, target, mayShift, now));
}

/** The actions that one asks about on either side, at any remove. */
export function askedBehind(sides: Sides, { action, resource }: RecordAction): RecordAction[] {
  return sides.flatMap((side) => side.dependenciesOf(action, resource));
}

function effectsOnAction(
  sides: Sides,
  { action, resource }: RecordAction,
  mayShift: MayShift,
  now: number,
): Effect[] {
  const [before, after] = sides;
  const [old, next] = [before.granted(action, resource), after.granted(action, resource)];
  const asked = askedBehind(sides, { action, resource });
  const hasSameRules = JSON.stringify(old) === JSON.stringify(next);
  if (hasSameRules && !asked.some((it) => mayShift(it, true) || mayShift(it, false))) return [];
  const scope = scopeOf(before.schema, resource.name, action);
  const namesField = [old, next].some((it) => variablesOf(it).some(([kind]) => kind === "field"));
  const fields = namesField ? fieldsOf(resource, action) : [];

  // A test whose `can` has shifted is another test than it was. Where the direction is known, one implies the other.
  const facts: Condition[] = [];
  const earlier = mapTests(old, (test) => {
    const [mayWiden, mayNarrow] = [true, false].map((isGain) =>
      dependenciesOf(test, scope).some((it) => mayShift(it, isGain !== it.isNegated)),
    );
    if (!mayWiden && !mayNarrow) return test;
    const was = askedEarlier(test);
    if (!mayNarrow) facts.push(or([not(was), test]));
    if (!mayWiden) facts.push(or([was, not(test)]));
    return was;
  });
  const restsOn = asked.map(nameOfAction);

  return [true, false].flatMap((isGain) => {
    const [wider, narrower] = isGain ? [next, earlier] : [earlier, next];
    const on = (field: string | null): [Condition, Condition] => [
      withValue(wider, FIELD, field),
      withValue(narrower, FIELD, field),
    ];
    const [record, otherRecord] = on(null);
    const whole = and([record, not(otherRecord)]);
    const ofFields = fields.map((field) => {
      const [held, other] = on(field);
      return { field, when: and([record, otherRecord, held, not(other)]) };
    });
    return [{ field: undefined, when: whole }, ...ofFields]
      .filter(({ when }) => isPossible(fromNowOn(and([when, ...facts]), now), scope))
      .map((it) => ({ isGain, resource, action, restsOn, ...it }));
  });
}
