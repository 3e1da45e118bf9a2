import { and, not } from "../conditions/logic.ts";
import type { Condition, RelationTest } from "../snapshot/format.ts";

/** One way in which a condition can hold. It holds exactly where one of its routes does. */
export interface Route {
  /** The relations to follow in turn, each with what must hold before it. Only the last can be a `can`. */
  hops: { guard: Condition; test: RelationTest }[];
  /** What must hold at the end, beside `goal`. */
  guard: Condition;
  /** What the route looks for. It is true after a `can`, which that action's own routes continue. */
  goal: Condition;
}

export function routesOf(condition: Condition): Route[] {
  const here: Route[] = [{ hops: [], guard: true, goal: condition }];
  if (typeof condition === "boolean") return condition ? here : [];
  if (condition[0] === "can")
    return [{ hops: [{ guard: true, test: condition }], guard: true, goal: true }];
  if (condition[0] === "some")
    return routesOf(condition[2]).map((route) => ({
      ...route,
      hops: [{ guard: true, test: condition }, ...route.hops],
    }));

  const [kind, parts] = junctionOf(condition);
  if (kind === "or") return parts.flatMap(routesOf);
  const each = parts.map(routesOf);
  // Of several parts that must all hold, the one that leads furthest is followed.
  const followed =
    each.find((routes) => routes.some(endsInCan)) ??
    each.find((routes) => routes.some(({ hops }) => hops.length > 0));
  if (!followed) return here;
  const others = parts.filter((_, at) => each[at] !== followed);
  return followed.map(({ hops: [first, ...rest], guard, goal }) =>
    first
      ? { hops: [{ ...first, guard: and([...others, first.guard]) }, ...rest], guard, goal }
      : { hops: [], guard: and([...others, guard]), goal },
  );
}

export function endsInCan({ hops }: Route): boolean {
  return hops.at(-1)?.test[0] === "can";
}

/** What must hold of the record itself for a route to start, part by part. */
export function preconditionsOf({ hops: [first], guard, goal }: Route): Condition[] {
  const split = (condition: Condition): Condition[] => {
    const [kind, parts] = junctionOf(condition);
    return kind === "and" ? parts.flatMap(split) : condition === true ? [] : [condition];
  };
  return split(first ? first.guard : and([guard, goal]));
}

/** Views a condition as `and` or `or`, by De Morgan's laws if it is negated. */
function junctionOf(condition: Condition): ["and" | "or" | undefined, readonly Condition[]] {
  if (typeof condition === "boolean") return [undefined, []];
  if (condition[0] === "and" || condition[0] === "or") return [condition[0], condition[1]];
  const [kind, parts] = condition[0] === "not" ? junctionOf(condition[1]) : [];
  return kind ? [kind === "and" ? "or" : "and", parts!.map(not)] : [undefined, []];
}
