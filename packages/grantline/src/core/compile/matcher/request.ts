import { ANY, tenantKey, typedKey, unescapeName } from "../../catalog/keys.ts";
import { valuesIn } from "../../catalog/record-id.ts";
import { canBePersonal, foundsTenant } from "../../catalog/tenancy.ts";
import type { Resource, Schema } from "../../catalog/types.ts";
import { and, compare, FIELD, withValue } from "../../conditions/logic.ts";
import type { Condition, Scalar, Variable } from "../../snapshot/format.ts";
import { forCaller } from "../caller-values.ts";
import { reachesPersonalRecords, type Principal } from "../principal.ts";

/** Something of the record in its stored form, such as `posts/` and the id. */
export class RecordKey {
  constructor(
    /** When it is this text. */
    readonly is: (stored: string) => Condition,
  ) {}
}

/** A value in the matcher, while the record is not yet known. */
export type Partly = Scalar | RecordKey | Variable;

/** The Casbin request for one action, as far as it is known at compile time. */
export interface PartialRequest {
  value(path: string): Partly;
  /** A rule's condition, with all that is known filled in. */
  fill(condition: Condition, isDeny: boolean): Condition;
  hasRecord: boolean;
}

/** The parts of a request that a matcher may name. Conditions name the rest. */
export function matcherPaths(schema: Schema): string[] {
  const user = [...schema.subject].filter(([, it]) => !it.list).map(([name]) => `r.sub.${name}`);
  const object = ["r.obj.type", "r.obj.key", "r.obj.dom"];
  return ["r.sub.key", ...user, "r.dom", ...object, "r.act"];
}

export function partialRequest(
  principal: Principal,
  action: string,
  resource: Resource,
): PartialRequest {
  const hasRecord = resource.actions.includes(action);
  const { tenant } = resource;
  const prefix = `${resource.name}/`;
  const id = new RecordKey((stored) => {
    const text = stored.startsWith(prefix) && unescapeName(stored.slice(prefix.length));
    const values = (text && valuesIn(resource, text)) || [];
    return (
      values.length > 0 &&
      and(values.map((it, at) => compare("eq", ["record", resource.key[at]!], it)))
    );
  });
  const domain = new RecordKey((stored) => {
    // A personal record counts as one of no tenant only in a request that has none.
    if (stored === ANY)
      return (
        reachesPersonalRecords(principal) &&
        canBePersonal(resource) &&
        compare("eq", ["record", tenant!], null)
      );
    const text = unescapeName(stored);
    const value = text && typedKey(text, resource.attributes.get(tenant!)!.type);
    return value !== undefined && compare("eq", ["record", tenant!], value);
  });
  const values = new Map<string, Partly>([
    ["r.sub.key", principal.key],
    ["r.dom", tenantKey(principal.tenant)],
    ["r.obj.type", resource.name],
    ["r.obj.key", hasRecord ? id : resource.name],
    ["r.obj.dom", hasRecord && tenant && !foundsTenant(action, resource) ? domain : ANY],
    ["r.act", action],
  ]);
  return {
    hasRecord,
    value(path) {
      const known = values.get(path);
      if (known !== undefined) return known;
      const name = path.slice("r.sub.".length);
      const own = principal.attributes.get(name) as Scalar | undefined;
      return own === undefined ? ["user", name] : own;
    },
    fill(condition, isDeny) {
      const own = forCaller(condition, isDeny, principal);
      return hasRecord ? own : withValue(own, FIELD, null);
    },
  };
}
