import { idWith, valuesIn, type Id } from "../catalog/record-id.ts";
import type { Resource } from "../catalog/types.ts";
import type { Condition } from "../snapshot/format.ts";
import { groupBy } from "../utilities/group-by.ts";
import { and, choicesOf, isIn, or, partsOf, substitute } from "./logic.ts";

/** That the record has one of these ids. */
export function hasIdIn(resource: Resource, ids: readonly Id[]): Condition {
  const { key } = resource;
  if (key.length === 1) return isIn(["record", key[0]!], ids);
  // Keys that differ in their last field alone share one test.
  const keys = ids.map((id) => valuesIn(resource, id)).filter((it) => it !== undefined);
  const groups = groupBy(keys, (values) => JSON.stringify(values.slice(0, -1)));
  return or(
    [...groups.values()].map((group) =>
      and(
        key.map((field, at) =>
          isIn(
            ["record", field],
            group.map((values) => values[at]!),
          ),
        ),
      ),
    ),
  );
}

/** What is left of a condition on the record with this id. */
export function withId(condition: Condition, resource: Resource, id: Id): Condition {
  const values = valuesIn(resource, id);
  return substitute(condition, ([kind, path]) =>
    kind === "record" ? values?.[resource.key.indexOf(path)] : undefined,
  );
}

/** Splits a condition into the one record that it is about, if there is one, and the rest. */
export function splitId(condition: Condition, resource: Resource): { id?: Id; rest: Condition } {
  const parts = partsOf("and", condition);
  const tests = resource.key.map((field) =>
    parts.find((part) => {
      const { variable, values = [] } = choicesOf(part) ?? {};
      return variable?.[0] === "record" && variable[1] === field && values.length === 1;
    }),
  );
  const id = idWith(
    resource,
    tests.map((test) => test && choicesOf(test)!.values[0]),
  );
  if (id === undefined) return { rest: condition };
  return { id, rest: and(parts.filter((part) => !tests.includes(part))) };
}
