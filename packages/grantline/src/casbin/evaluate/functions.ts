import type { Operation } from "../../core/compile/matcher/operations.ts";
import { badRequest } from "../../core/errors.ts";
import type { NameMatcher } from "../compile/role-links.ts";
import { builtIns, isPatternFunction, type PatternFunction } from "../patterns/built-ins.ts";

/** The functions that a model needs beyond Casbin's own. */
export interface FunctionOptions {
  /** Synchronous functions that the matcher calls by name. */
  functions?: Readonly<Record<string, Operation>> | undefined;
  /** For each role definition, such as `g2`: how a name matches a pattern among its links. */
  roleMatchers?: Readonly<Record<string, PatternFunction | NameMatcher>> | undefined;
  /** The same for domains. */
  domainMatchers?: Readonly<Record<string, PatternFunction | NameMatcher>> | undefined;
}

/** The name under which a term calls a role definition's matcher. */
export function matcherName(
  options: FunctionOptions,
  kind: "roleMatchers" | "domainMatchers",
  key: string,
): string {
  const given = options[kind]?.[key];
  return typeof given === "string" ? given : `${kind}.${key}`;
}

export function functionsOf(options: FunctionOptions): Map<string, Operation> {
  const all = builtIns();
  for (const [name, custom] of Object.entries(options.functions ?? {})) {
    if (all.has(name) || !/^(?!eval$|g\d*$)[A-Za-z_$][\w$]*$/.test(name))
      throw badRequest(`A function cannot be named "${name}".`);
    all.set(name, synchronous(name, custom));
  }
  for (const kind of ["roleMatchers", "domainMatchers"] as const) {
    for (const [key, given] of Object.entries(options[kind] ?? {})) {
      const test = typeof given === "function" && synchronous(`${kind}.${key}`, given);
      if (test) all.set(matcherName(options, kind, key), (...args) => !!test(...args));
      else if (!isPatternFunction(given as string))
        throw badRequest(`${kind}.${key} is no function, and no built-in one's name.`);
    }
  }
  return all;
}

// A promise is truthy, whatever it comes to.
function synchronous(name: string, custom: Operation): Operation {
  return (...args) => {
    const result = custom(...args) as Partial<Promise<unknown>> | null;
    if (typeof result?.then !== "function") return result;
    result.then(undefined, () => undefined);
    throw new Error(`${name} gave a promise. A matcher's functions must be synchronous.`);
  };
}
