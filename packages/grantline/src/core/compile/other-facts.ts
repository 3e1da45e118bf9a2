import type { Attribute } from "../catalog/attributes.ts";
import type { Schema } from "../catalog/types.ts";
import { or, sameOperand, substitute, testsOf, variablesOf } from "../conditions/logic.ts";
import type { Condition, Scalar, Variable } from "../snapshot/format.ts";
import type { Values } from "./principal.ts";

type Value = Scalar | readonly Scalar[];

const MAX_ALTERNATIVES = 32;
const FAR_FUTURE = Date.UTC(9999, 0);

/** When a condition holds for some facts of a tenant. It tries real values, so it may miss some, but invents none. */
export function underSomeFacts(condition: Condition, schema: Schema, present: Values): Condition {
  let alternatives = [condition];
  for (const [name, attribute] of schema.facts) {
    const fact: Variable = ["tenant", name];
    const filled = alternatives.flatMap((it) =>
      valuesToTry(attribute, present.get(name)!, constantsBeside(fact, it)).map((value) =>
        substitute(it, (variable) => (sameOperand(variable, fact) ? value : undefined)),
      ),
    );
    if (filled.includes(true)) return true;
    const distinct = new Map(filled.filter(Boolean).map((it) => [JSON.stringify(it), it]));
    alternatives = [...distinct.values()].slice(0, MAX_ALTERNATIVES);
  }
  return or(alternatives);
}

function constantsBeside(fact: Variable, condition: Condition): Scalar[] {
  return testsOf(condition).flatMap((test) => {
    if (test[0] === "some") return constantsBeside(fact, test[2]);
    if (!variablesOf(test).some((it) => sameOperand(it, fact))) return [];
    const operands: readonly unknown[] = test[0] === "in" ? test[2] : test.slice(1);
    return operands.filter((it): it is Scalar => typeof it !== "object");
  });
}

function valuesToTry(attribute: Attribute, present: Value, named: Scalar[]): Value[] {
  if (attribute.list) {
    const items = present as readonly Scalar[];
    const toggled = named.map((it) =>
      items.includes(it) ? items.filter((item) => item !== it) : [...items, it],
    );
    return [items, [...items, ...named], named, [], ...toggled];
  }
  const others = attribute.values ?? valuesAround(attribute.type, named);
  return [...new Set([present, ...others, ...(attribute.nullable ? [null] : [])])];
}

function valuesAround(type: Attribute["type"], named: Scalar[]): Scalar[] {
  if (type === "boolean") return [true, false];
  if (type === "string") return [...named, `not ${named.join()}`];
  const numbers = named.filter((it) => typeof it === "number");
  const near = numbers.flatMap((it) => [it - 1, it, it + 1]);
  const fitting = type === "number" ? near : near.map(Math.round);
  return [type === "date" ? FAR_FUTURE : Number.MAX_SAFE_INTEGER, 0, ...fitting];
}
