import { fieldsOf } from "../../catalog/lookup.ts";
import type { Resource } from "../../catalog/types.ts";
import type { Permissions } from "../../compile/permissions.ts";
import { and, FIELD, fromNowOn, not, variablesOf, withValue } from "../../conditions/logic.ts";
import { scopeOf } from "../../rules/rule-scope.ts";
import type { Condition } from "../../snapshot/format.ts";
import { isPossible } from "../possible.ts";

/** One way in which someone's access differs after a change. */
export interface Effect {
  isGain: boolean;
  resource: Resource;
  action: string;
  /** Set when the access to the record stays as it was. */
  field: string | undefined;
  /** The records and the times at which it differs. */
  when: Condition;
}

/** How one action differs between two states of one user's permissions, from now on. */
export function effectsOn(
  [before, after]: readonly [Permissions, Permissions],
  action: string,
  resource: Resource,
  now: number,
): Effect[] {
  const [old, next] = [before.granted(action, resource), after.granted(action, resource)];
  if (JSON.stringify(old) === JSON.stringify(next)) return [];
  const scope = scopeOf(before.schema, resource.name, action);
  const namesField = [old, next].some((it) => variablesOf(it).some(([kind]) => kind === "field"));
  const fields = namesField ? fieldsOf(resource, action) : [];

  return [true, false].flatMap((isGain) => {
    const [wider, narrower] = isGain ? [next, old] : [old, next];
    const on = (field: string | null): [Condition, Condition] => [
      withValue(wider, FIELD, field),
      withValue(narrower, FIELD, field),
    ];
    const [record, earlierRecord] = on(null);
    const whole = and([record, not(earlierRecord)]);
    const ofFields = fields.map((field) => {
      const [held, earlier] = on(field);
      return { field, when: and([record, earlierRecord, held, not(earlier)]) };
    });
    return [{ field: undefined, when: whole }, ...ofFields]
      .filter(({ when }) => isPossible(fromNowOn(when, now), scope))
      .map((it) => ({ isGain, resource, action, ...it }));
  });
}
