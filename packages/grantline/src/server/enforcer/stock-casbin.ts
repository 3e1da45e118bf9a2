import { newEnforcer, newModelFromString, type Enforcer } from "casbin";
import { ANY, recordKey, splitDomain, tenantKey, userKey } from "../../core/catalog/keys.ts";
import { fieldsOf, resourceNamed } from "../../core/catalog/lookup.ts";
import { idIn } from "../../core/catalog/record-id.ts";
import type { Resource, Schema } from "../../core/catalog/types.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { principalOf, type Principal } from "../../core/compile/request.ts";
import { readValue } from "../../core/snapshot/read-value.ts";
import { readOnlyAdapter } from "./read-only-adapter.ts";
import { exact, items } from "./stored-functions.ts";

type MatchingFunction = Parameters<Enforcer["addFunction"]>[1];

/** Gives any Casbin enforcer the functions that the stored format relies on. */
export async function prepareEnforcer(enforcer: Enforcer): Promise<Enforcer> {
  // Casbin takes two equal domains for a match without asking, so a request marks its time with
  // `/` where a membership has `~`. Otherwise one would still hold at the moment that it ends.
  await enforcer.addNamedDomainMatchingFunc("g", (requested, stored) => {
    const [tenant, now] = requested.split("/");
    const link = splitDomain(stored);
    const inForce = link.time === Infinity || Number(now) < link.time;
    return inForce && (link.tenant === ANY || link.tenant === tenant);
  });
  await enforcer.addFunction("decode", (text: string) => decodeURIComponent(text));
  await enforcer.addFunction("exact", exact as MatchingFunction);
  await enforcer.addFunction("items", items as MatchingFunction);
  return enforcer;
}

/** One check, to be put to Casbin. */
export interface CasbinCheck {
  user: { id: string };
  tenant?: string | null | undefined;
  action: string;
  resource: string;
  record?: unknown;
  field?: string | undefined;
  /** The rows of an update. It needs two checks to pass, one with each of them as `record`. */
  update?: { before: unknown; after: unknown } | undefined;
  /** Default: the present. */
  now?: number;
}

/** The five values of the model's request, for `enforcer.enforce(...values)`. */
export function casbinRequest({ schema }: { schema: Schema }, check: CasbinCheck): unknown[] {
  return requestValues(schema, principalOf(schema, check.user, check.tenant ?? null), check);
}

export function requestValues(
  schema: Schema,
  principal: Principal,
  { action, resource: name, record, field, update, now = Date.now() }: Omit<CasbinCheck, "user">,
): unknown[] {
  const resource = resourceNamed(schema, name);
  const attrs = resource.actions.includes(action) ? plainAttributes(resource, record) : null;
  const key = attrs ? recordKey(name, String(idIn(resource, attrs))) : name;
  const dom = attrs && resource.tenant ? tenantKey(String(attrs[resource.tenant])) : ANY;
  const distinct = action !== resource.read || fieldsOf(resource, action).includes(field ?? "");
  const [before, after] = [update?.before, update?.after].map((row) =>
    attrs && update ? plainAttributes(resource, row) : null,
  );
  return [
    { ...Object.fromEntries(principal.attributes), key: userKey(principal.id) },
    tenantKey(principal.tenant),
    { type: name, key, dom, attrs },
    action,
    { field: attrs && field && distinct ? field : null, now, before, after },
  ];
}

/** The record's attributes as nested objects, with dates as numbers. */
function plainAttributes(resource: Resource, record: unknown): Record<string, unknown> {
  const root: Record<string, unknown> = {};
  const parents = new Map([["", root]]);
  for (const [path, attribute] of resource.attributes) {
    const { type, json = 0 } = attribute;
    const steps = path.split(".");
    // The objects on the way into Json are always there, so that a missing path reads as null.
    for (let depth = steps.length - json; depth < steps.length; depth++) {
      const [outer, own] = [steps.slice(0, depth - 1).join("."), steps.slice(0, depth).join(".")];
      if (parents.has(outer) && !parents.has(own))
        parents.set(own, (parents.get(outer)![steps[depth - 1]!] = {}));
    }
    const parent = parents.get(steps.slice(0, -1).join("."));
    const value = parent && readValue(record, steps, type, attribute);
    const nested = type === "relation" && value !== null ? {} : undefined;
    if (nested) parents.set(path, nested);
    if (parent) parent[steps.at(-1)!] = nested ?? value;
  }
  return root;
}

/** A stock enforcer on one revision. It gets the checked rows, since it fails or misreads on others. */
export async function enforcerFor(policy: Policy): Promise<Enforcer> {
  const rows = [...policy.inForce, ...policy.roles.links].map(({ row }) => row);
  const model = newModelFromString(policy.engine.model);
  return prepareEnforcer(await newEnforcer(model, await readOnlyAdapter(rows)));
}
