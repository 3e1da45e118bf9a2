// The functions behind a stored condition's `some(…)(…)` and `can(…)(…)`. Casbin itself decides each
// related row: these only loop, and see that recursion ends.
import { Enforcer, newModelFromString } from "casbin";
import { LRUCache } from "lru-cache";
import { ITEMS } from "../../core/conditions/relations.ts";
import { decodeInnerCondition } from "../../core/conditions/stored-text.ts";

/** The record lacks a relation that a rule reads. */
export class RelationNotGiven extends Error {}

/** The five values of a request. */
export type Request = [unknown, unknown, unknown, unknown, Record<string, unknown>];

/** What the rows of one check share. */
export interface Check {
  /** The request that is being decided, and those that wait for it. */
  requests: Request[];
  /** By row and action. A number is its place among those that are still being decided. */
  decided: Map<string, boolean | number>;
  /** Those that gave false while another was open, and may yet turn out true. */
  unsettled: string[];
  /** The earliest open one that the present one has met. */
  earliest: number;
  allowedCount: number;
}

export function newCheck(): Check {
  return { requests: [], decided: new Map(), unsettled: [], earliest: Infinity, allowedCount: 0 };
}

// Not a WeakMap: a bundler may load this module twice.
export const ORIGIN = Symbol.for("grantline.casbin-origin");

/** What a row or a list in a request knows beyond its attributes. */
export interface Origin {
  check: Check;
  /** For a row: its key, and the request for an action on it. */
  ask?: (action: string) => [key: string, request: Request];
  /** For a list. */
  rows?: () => object[];
}

type Given = { [ORIGIN]?: Origin } | null;

function originOf(given: NonNullable<Given>): Origin {
  if (given[ORIGIN]) return given[ORIGIN];
  throw new Error("A rule with relations needs a request from casbinRequest.");
}

function within<T>({ requests }: Check, request: Request, work: () => T): T {
  requests.push(request);
  try {
    return work();
  } finally {
    requests.pop();
  }
}

const MODEL = `[request_definition]
r = sub, dom, obj, act, ctx
[policy_definition]
p = none
[policy_effect]
e = some(where (p.eft == allow))
[matchers]
m = `;

type Functions = Record<string, Parameters<Enforcer["addFunction"]>[1]>;

/** `some` and `can` for one enforcer, beside the other functions that a condition may call. */
export function withRelationFunctions(enforcer: Enforcer, others: object): Functions {
  const byCondition = new LRUCache<string, Enforcer>({
    max: 1_000,
    memoMethod(text) {
      const inner = new Enforcer();
      inner.setModel(newModelFromString(MODEL + decodeInnerCondition(text)!));
      for (const [name, it] of Object.entries(functions)) void inner.addFunction(name, it);
      return inner;
    },
  });

  const some = (list: Given) => (text: string) => {
    if (!list) return false;
    const { check, rows } = originOf(list);
    const [sub, dom, obj, act, ctx] = check.requests.at(-1)!;
    const name = ITEMS.find((it) => !(it in ctx))!;
    return rows!().some((row) => {
      const request: Request = [sub, dom, obj, act, { ...ctx, [name]: row }];
      return within(check, request, () => byCondition.memo(text).enforceSync(...request));
    });
  };

  const can = (row: Given) => (action: string) => {
    if (!row) return false;
    const { check, ask } = originOf(row);
    const [key, request] = ask!(action);
    return leastAnswer(check, key, () =>
      within(check, request, () => enforcer.enforceSync(...request)),
    );
  };
  const functions = { ...others, some, can } as unknown as Functions;
  return functions;
}

/** One that is still being decided counts as false. The first of a cycle asks again until no more turn true. */
function leastAnswer(check: Check, key: string, decide: () => boolean): boolean {
  const { decided, unsettled } = check;
  const known = decided.get(key);
  if (typeof known === "number") check.earliest = Math.min(check.earliest, known);
  if (known !== undefined) return known === true;

  const [place, outer, start] = [check.requests.length, check.earliest, unsettled.length];
  for (;;) {
    const { allowedCount } = check;
    decided.set(key, place);
    check.earliest = Infinity;
    const isAllowed = decide();
    const { earliest } = check;
    check.earliest = earliest < place && !isAllowed ? Math.min(outer, earliest) : outer;
    if (!isAllowed && earliest < place) {
      for (const it of unsettled.slice(start)) decided.set(it, earliest);
      decided.set(key, earliest);
      unsettled.push(key);
      return false;
    }
    const isSettled = !isAllowed && (earliest === Infinity || allowedCount === check.allowedCount);
    for (const it of unsettled.splice(start))
      if (isSettled) decided.set(it, false);
      else decided.delete(it);
    if (isAllowed) check.allowedCount++;
    if (isAllowed || isSettled) {
      decided.set(key, isAllowed);
      return isAllowed;
    }
  }
}
