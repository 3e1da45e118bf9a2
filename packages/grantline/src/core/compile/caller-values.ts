import { isServiceKey } from "../catalog/keys.ts";
import { substitute, type Known } from "../conditions/logic.ts";
import { leaning, mapPlainTests, readsKind } from "../conditions/unknown-values.ts";
import type { Condition, Variable } from "../snapshot/format.ts";
import type { Principal } from "./principal.ts";

/** The caller's attributes, the request's context and the tenant's facts, as far as they are known. */
export function knownOfCaller({ attributes, context, facts }: Principal): Known {
  return ([kind, name = ""]) => {
    if (kind === "user") return attributes.get(name);
    if (kind === "context") return context?.get(name);
    if (kind !== "tenant" || facts === undefined) return undefined;
    return name === "" ? facts && true : facts?.get(name);
  };
}

/** Whether a request is known to lack a value, as against leaving it open for analysis. */
export function lackedBy({ key, context, facts }: Principal): (variable: Variable) => boolean {
  return ([kind, name]) => {
    if (kind === "context") return context !== undefined && !context.has(name);
    if (kind === "tenant") return facts === null && name !== "";
    return kind === "user" && name !== "id" && isServiceKey(key);
  };
}

/** A rule's condition for one caller. What they lack allows nothing, and does not get past a deny. */
export function forCaller(condition: Condition, isDeny: boolean, principal: Principal): Condition {
  const known = knownOfCaller(principal);
  const settled = leaning(condition, lackedBy(principal), isDeny);
  if (!principal.hidesContext) return substitute(settled, known);
  return mapPlainTests(settled, (test) => {
    const filled = substitute(test, known);
    return typeof filled !== "boolean" && readsKind(test, "context") ? test : filled;
  });
}
