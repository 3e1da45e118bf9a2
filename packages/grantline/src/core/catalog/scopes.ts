import { actionsOf } from "./lookup.ts";
import type { ActionName, AnyCatalog, ResourceName } from "./types.ts";

/** What a key or an agent may use of its owner's access: one action, all of a resource, or all. */
export type Scope<C extends AnyCatalog> =
  { [R in ResourceName<C>]: `${R}.${ActionName<C, R> | "*"}` }[ResourceName<C>] | "*";

/** Those of some texts, such as a key's stored ones, that are scopes. With none given, each action's. */
export function knownScopes<C extends AnyCatalog>(
  { schema }: C,
  texts?: readonly string[],
): Scope<C>[] {
  const resources = [...schema.resources.values()];
  const single = resources.flatMap((it) => actionsOf(it).map((action) => `${it.name}.${action}`));
  const known = new Set([...single, ...resources.map(({ name }) => `${name}.*`), "*"]);
  return (texts?.filter((it) => known.has(it)) ?? single) as Scope<C>[];
}

/** With `*` for the action or the resource, whether all of those are covered. */
export function isInScopes(scopes: readonly string[], action: string, resource: string): boolean {
  return [`${resource}.${action}`, `${resource}.*`, "*"].some((it) => scopes.includes(it));
}
