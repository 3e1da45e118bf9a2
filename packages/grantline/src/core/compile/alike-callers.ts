// Callers with the same roles get the same from most actions, which are then compiled once for all.
import { isServiceKey, isUserKey } from "../catalog/keys.ts";
import { SUBJECT_COLUMN } from "../rules/columns.ts";
import type { Policy } from "./policy/policy.ts";
import type { Principal, Values } from "./principal.ts";

/**
 * Equal for two callers whom only their attributes can tell apart, or nothing for one who may be
 * like no other. Their policies may differ in nothing but each one's own memberships.
 */
export function likenessOf(policy: Policy, principal: Principal): string | undefined {
  const { id: _id, attributes: _attributes, key, ...circumstances } = principal;
  const isAlone =
    policy.engine.namesCallers ||
    // What an unreadable row denies can depend on anyone's memberships.
    policy.unreadable.length > 0 ||
    policy.rulesWith(SUBJECT_COLUMN, key).length > 0;
  if (isAlone) return undefined;
  const links = policy.roles.linksOf(key).map((it) => `${it.role}\0${it.tenant}\0${it.until}`);
  return JSON.stringify(
    [isUserKey(key), isServiceKey(key), links.sort(), circumstances],
    (_, value: unknown) =>
      value instanceof Map
        ? [...value]
        : typeof value === "number"
          ? { number: `${value}` }
          : value,
  );
}

/** Notes whether a compilation has looked at any attribute. */
class WatchedValues implements Pick<Values, "get"> {
  wereRead = false;

  constructor(private readonly values: Values) {}

  get(name: string): ReturnType<Values["get"]> {
    this.wereRead = true;
    return this.values.get(name);
  }
}

/** What has been compiled for callers of one likeness, and holds for each of them. */
export class SharedActions<Compiled> {
  readonly #byAction = new Map<string, Compiled | "personal">();

  /** `compile` must learn of the caller from its argument, or else give what `isPersonal` says so of. */
  get(
    action: string,
    principal: Principal,
    compile: (principal: Principal) => Compiled,
    isPersonal: (compiled: Compiled) => boolean,
  ): Compiled {
    const known = this.#byAction.get(action);
    if (known !== undefined) return known === "personal" ? compile(principal) : known;
    // It has only `get`, so any other way of reading would throw, and not pass unnoticed.
    const attributes = new WatchedValues(principal.attributes);
    const compiled = compile({ ...principal, attributes: attributes as unknown as Values });
    this.#byAction.set(action, attributes.wereRead || isPersonal(compiled) ? "personal" : compiled);
    return compiled;
  }
}
