import {
  insideUpdate,
  IS_UPDATE,
  NO_UPDATE,
  outsideUpdate,
  readsUpdate,
  withRow,
} from "../conditions/before-after.ts";
import { and, or, partsOf, variablesOf } from "../conditions/logic.ts";
import type { Condition } from "../snapshot/format.ts";

/** A rule's `when` and `after`. In `after`, the record is the new row. */
export interface Transition {
  when: Condition;
  after: Condition | undefined;
}

/** The one condition that is stored for both. */
export function joinTransition({ when, after }: Transition, isDeny: boolean): Condition {
  if (after === undefined || (when === true && after === true)) return when;
  const update = and([
    IS_UPDATE,
    withRow(when, "record", "before"),
    withRow(after, "record", "after"),
  ]);
  // A deny of some changes leaves the others, so it has nothing to say until the change is known.
  return isDeny && after !== true ? update : or([and([NO_UPDATE, when]), update]);
}

/** The reverse. What has another shape, as a share may, stays whole in `when`. */
export function splitTransition(condition: Condition, isDeny: boolean): Transition {
  const whole = { when: condition, after: undefined };
  if (!readsUpdate(condition)) return whole;
  const plain = outsideUpdate(condition);
  const parts = partsOf("and", insideUpdate(condition));
  const readsNewRow = (part: Condition): boolean =>
    variablesOf(part).some(([kind]) => kind === "after");
  const ofWhen =
    plain === false
      ? parts.findIndex(readsNewRow)
      : plain === true
        ? 0
        : partsOf("and", plain).length;
  const split = {
    when: withRow(and(parts.slice(0, ofWhen)), "before", "record"),
    after: withRow(and(parts.slice(ofWhen)), "after", "record"),
  };
  const isExact = JSON.stringify(joinTransition(split, isDeny)) === JSON.stringify(condition);
  return isExact ? split : whole;
}
