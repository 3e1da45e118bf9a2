import { ANY, recordKey, serviceId, tenantKey } from "../../core/catalog/keys.ts";
import { fieldsOf, resourceNamed } from "../../core/catalog/lookup.ts";
import { idIn } from "../../core/catalog/record-id.ts";
import { foundsTenant, tenantOfRecord } from "../../core/catalog/tenancy.ts";
import type { Resource, Schema } from "../../core/catalog/types.ts";
import {
  principalOf,
  principalWithoutUser,
  reachesPersonalRecords,
  valuesOf,
  type Principal,
} from "../../core/compile/principal.ts";
import { SIDES, type Side } from "../../core/conditions/before-after.ts";
import { readValue } from "../../core/snapshot/read-value.ts";
import { newCheck, ORIGIN, RelationNotGiven, type Origin, type Request } from "./related-rows.ts";

/** One check, to be put to Casbin. */
export interface CasbinCheck {
  /** Null for a visitor, or with `service` for a service account. */
  user: { id: string } | null;
  service?: string | undefined;
  tenant?: string | null | undefined;
  /** The values that the request came with. */
  context?: object | undefined;
  tenantFacts?: object | undefined;
  action: string;
  resource: string;
  /** With all the related rows that the rules read, at any depth. They may refer to each other. */
  record?: unknown;
  field?: string | undefined;
  /** The rows of an update. It needs two checks to pass, one with each of them as `record`. */
  update?: { before: unknown; after: unknown } | undefined;
  /** Default: the present. */
  now?: number;
}

/** The five values of the model's request, for `enforcer.enforce(...values)`. */
export function casbinRequest({ schema }: { schema: Schema }, check: CasbinCheck): unknown[] {
  const { user, service, tenant = null, context = {}, tenantFacts } = check;
  const caller = user
    ? principalOf(schema, user, tenant)
    : principalWithoutUser(service === undefined ? "" : serviceId(service), tenant);
  const given = [...schema.context].filter(([name]) => ((context as Row)[name] ?? null) !== null);
  const facts = tenantFacts && valuesOf(schema.facts, tenantFacts, "tenant");
  return requestValues(
    schema,
    { ...caller, facts, context: valuesOf(given, context, "context") },
    check,
  );
}

/** The domain of a personal record in a request that has a tenant. No name is spelled so. */
const PERSONAL = "(personal)";

export function requestValues(
  schema: Schema,
  principal: Principal,
  { now = Date.now(), ...first }: Omit<CasbinCheck, "user">,
  { trustsRelatedRows } = { trustsRelatedRows: true },
): unknown[] {
  const check = newCheck();
  const user = { ...Object.fromEntries(principal.attributes), key: principal.key };
  // The stored form has no way to say what a service account's missing attribute gives.
  for (const name of [...schema.subject.keys()].filter((it) => !(it in user))) {
    const get = (): never => {
      throw new RelationNotGiven(`A caller who is no user has no "${name}".`);
    };
    Object.defineProperty(user, name, { get });
  }
  const { context = [], facts } = principal;
  const ofRequest = {
    ...(schema.context.size > 0 && { given: Object.fromEntries(context) }),
    ...(schema.facts.size > 0 && { tenant: facts ? Object.fromEntries(facts) : null }),
  };

  function domainOf(action: string, resource: Resource, row: Row | null): string {
    if (!row || !resource.tenant || foundsTenant(action, resource)) return ANY;
    const tenant = tenantOfRecord(resource, row);
    if (typeof tenant === "string") return tenantKey(tenant);
    return tenant === null && reachesPersonalRecords(principal) ? ANY : PERSONAL;
  }

  function requestOf(
    { action, resource: name, record, field, update }: typeof first,
    side: Side,
  ): Request {
    const resource = resourceNamed(schema, name);
    const attrs = resource.actions.includes(action) ? rowOf(resource, record, side) : null;
    const key = attrs ? recordKey(name, String(idIn(resource, attrs))) : name;
    const dom = domainOf(action, resource, attrs);
    const distinct = action !== resource.read || fieldsOf(resource, action).includes(field ?? "");
    const [before, after] = SIDES.map((it) =>
      attrs && update ? rowOf(resource, update[it], it) : null,
    );
    return [
      user,
      tenantKey(principal.tenant),
      { type: name, key, dom, attrs },
      action,
      { field: attrs && field && distinct ? field : null, now, before, after, ...ofRequest },
    ];
  }

  /** Each side of an update has related rows of its own, under the same keys. */
  function rowOf(resource: Resource, record: unknown, side: Side): Row {
    const rows = plainAttributes(resource, record);
    const reach = (path: string): [Resource, unknown] =>
      path.split(".").reduce<[Resource, unknown]>(
        ([at, row], step) => {
          const related = trustsRelatedRows ? (row as Row)[step] : undefined;
          if (related === undefined)
            throw new RelationNotGiven(`A record of ${at.name} lacks its "${step}".`);
          return [resourceNamed(schema, at.relations.get(step)!), related];
        },
        [resource, record],
      );
    const mark = (value: object, origin: Omit<Origin, "check">): object =>
      Object.defineProperty(value, ORIGIN, { value: { check, ...origin } });
    for (const [path, row] of rows) {
      const ask: Origin["ask"] = (action) => {
        const [{ name }, related] = path ? reach(path) : [resource, record];
        const request = requestOf({ action, resource: name, record: related }, side);
        // The record itself may differ from the stored row that has its key.
        const isGiven = related === first.record || related === first.update?.[side];
        const { key } = request[2] as { key: string };
        return [`${key} ${action} ${side} ${isGiven}`, request];
      };
      mark(row, { ask });
    }
    for (const path of resource.lists.keys()) {
      const steps = path.split(".");
      const all = (): object[] => {
        const [target, related] = reach(path);
        return (related as unknown[]).map((it) => rowOf(target, it, side));
      };
      const holder = rows.get(steps.slice(0, -1).join("."));
      if (holder) holder[steps.at(-1)!] = mark({}, { rows: all });
    }
    return rows.get("")!;
  }

  const request = requestOf(first, first.record === first.update?.before ? "before" : "after");
  check.requests.push(request);
  return request;
}

type Row = Record<string, unknown>;

/** The record's attributes as nested objects, with dates as numbers. Each object is given by its path. */
function plainAttributes(resource: Resource, record: unknown): Map<string, Row> {
  const parents = new Map<string, Row>([["", {}]]);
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
  return parents;
}
