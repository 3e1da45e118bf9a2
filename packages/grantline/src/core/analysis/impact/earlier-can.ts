// A change can alter what a `can` means. So an effect's condition marks those that are asked of the
// policy as it was.
import { mapTests, some } from "../../conditions/logic.ts";
import type { Condition } from "../../snapshot/format.ts";

/** No action's name can hold it. */
const MARK = "\0";

function withActions(condition: Condition, rename: (action: string) => string): Condition {
  return mapTests(condition, (test) => {
    if (test[0] === "can") return ["can", test[1], rename(test[2])];
    return test[0] === "some" ? some(test[1], withActions(test[2], rename)) : test;
  });
}

export function askedEarlier(condition: Condition): Condition {
  return withActions(condition, (action) => MARK + action);
}

export function withoutMarks(condition: Condition): Condition {
  return withActions(condition, (action) => earlierAction(action) ?? action);
}

/** The action behind a marked name, or nothing if it has no mark. */
export function earlierAction(name: string): string | undefined {
  return name.startsWith(MARK) ? name.slice(MARK.length) : undefined;
}
