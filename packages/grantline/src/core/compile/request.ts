import { ANY, tenantKey, typedKey, userKey } from "../catalog/keys.ts";
import { valuesIn } from "../catalog/record-id.ts";
import type { Resource, Schema } from "../catalog/types.ts";
import { and, compare, type Known } from "../conditions/logic.ts";
import type { Condition, Scalar, Variable } from "../snapshot/format.ts";
import { readValue } from "../snapshot/read-value.ts";

/** A user in a tenant: what is known before any action is named. */
export interface Principal {
  id: string;
  /** The subject in its stored form. */
  key: string;
  tenant: string | null;
  /** One that is absent stays open in the compiled conditions. */
  attributes: ReadonlyMap<string, Scalar | readonly Scalar[]>;
}

/** A known prefix and then something of the record, escaped: `posts/` and the id. */
export class RecordKey {
  constructor(
    readonly prefix: string,
    /** When what follows the prefix is this text. */
    readonly is: (text: string) => Condition,
  ) {}
}

/** A value in the matcher, while the record is not yet known. */
export type Partly = Scalar | RecordKey | Variable;

/** The Casbin request for one action, as far as it is known at compile time. */
export interface PartialRequest {
  value(path: string): Partly;
  known: Known;
  hasRecord: boolean;
}

/** Checks a user against the catalog. A missing attribute throws, and so denies. */
export function principalOf(
  schema: Schema,
  user: { id: string },
  tenant: string | null,
): Principal {
  const attributes = new Map<string, Scalar | readonly Scalar[]>();
  for (const [name, { type, nullable, list }] of schema.subject) {
    const given = (user as Record<string, unknown>)[name];
    const items = (list && Array.isArray(given) ? given : [given]).map((item: unknown) =>
      // Only a record's numbers must be finite.
      type === "number" && typeof item === "number" && !Number.isNaN(item)
        ? item
        : readValue({ item }, ["item"], type),
    );
    const fits = items.every((item) => item !== undefined && (item !== null || nullable));
    if (!fits || !!list !== Array.isArray(given)) {
      throw new Error(`The user's "${name}" is missing or not of the type in the catalog.`);
    }
    attributes.set(name, list ? (items as Scalar[]) : (items[0] as Scalar));
  }
  return { id: user.id, key: userKey(user.id), tenant, attributes };
}

/** A role, or a user whose attributes are not known. It is for analysis, and decides nothing. */
export function anyoneAs(key: string, tenant: string | null): Principal {
  return { id: "", key, tenant, attributes: new Map() };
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
  const id = new RecordKey(`${resource.name}/`, (text) => {
    const values = valuesIn(resource, text) ?? [];
    return (
      values.length > 0 &&
      and(values.map((it, at) => compare("eq", ["record", resource.key[at]!], it)))
    );
  });
  const domain = new RecordKey("", (text) => {
    const value = typedKey(text, resource.attributes.get(tenant!)!.type);
    return value !== undefined && compare("eq", ["record", tenant!], value);
  });
  const values = new Map<string, Partly>([
    ["r.sub.key", principal.key],
    ["r.dom", tenantKey(principal.tenant)],
    ["r.obj.type", resource.name],
    ["r.obj.key", hasRecord ? id : resource.name],
    ["r.obj.dom", hasRecord && tenant ? domain : ANY],
    ["r.act", action],
  ]);
  return {
    hasRecord,
    value(path) {
      const name = path.slice("r.sub.".length);
      const own = principal.attributes.get(name) as Scalar | undefined;
      return values.get(path) ?? (own === undefined ? ["user", name] : own);
    },
    known(variable) {
      if (variable[0] === "user") return principal.attributes.get(variable[1]);
      return variable[0] === "field" && !hasRecord ? null : undefined;
    },
  };
}
