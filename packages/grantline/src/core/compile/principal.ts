import type { Attribute } from "../catalog/attributes.ts";
import { isUserKey, userKey, VISITOR } from "../catalog/keys.ts";
import type { Schema } from "../catalog/types.ts";
import type { Scalar } from "../snapshot/format.ts";
import { readValue } from "../snapshot/read-value.ts";

export type Values = ReadonlyMap<string, Scalar | readonly Scalar[]>;

/** A caller in a tenant: what is known before any action is named. */
export interface Principal {
  /** A user's id, what `serviceId` gives, or empty for a visitor. */
  id: string;
  /** The subject in its stored form. */
  key: string;
  tenant: string | null;
  /** One that is absent stays open in the compiled conditions. */
  attributes: Values;
  /** What the request came with. Analysis has none, and leaves it open. */
  context?: Values | undefined;
  /** The same for the tenant's facts. Null if there is no tenant. */
  facts?: Values | null | undefined;
  /** Whether only the rules for anyone, or for everyone signed in, can let them in here. */
  isOutsider?: boolean | undefined;
  /** Whether the request names a tenant, but is decided in none. It reaches no personal record. */
  isTurnedAway?: boolean | undefined;
  /** For a key or an agent: all that it may use, and the only tenant in which it may. */
  scopes?: readonly string[] | undefined;
  confinedTo?: string | undefined;
  /** For a snapshot: a test that would hold a value of the context is left open. */
  hidesContext?: boolean;
  /** For what a manager may give: an allow of every action then covers a move too. */
  isGranting?: boolean;
}

/** Reads declared values from an object. One that is missing throws, and so denies. */
export function valuesOf(
  declared: Iterable<[string, Attribute]>,
  object: object,
  owner: string,
): Values {
  const values = new Map<string, Scalar | readonly Scalar[]>();
  for (const [name, { type, nullable, list }] of declared) {
    const given = (object as Record<string, unknown>)[name];
    const items = (list && Array.isArray(given) ? given : [given]).map((item: unknown) =>
      // Only a record's numbers must be finite.
      type === "number" && typeof item === "number" && !Number.isNaN(item)
        ? item
        : readValue({ item }, ["item"], type),
    );
    const fits = items.every((item) => item !== undefined && (item !== null || nullable));
    if (!fits || !!list !== Array.isArray(given)) {
      throw new Error(`The ${owner}'s "${name}" is missing or not of the type in the catalog.`);
    }
    values.set(name, list ? (items as Scalar[]) : (items[0] as Scalar));
  }
  return values;
}

export function principalOf(
  schema: Schema,
  user: { id: string },
  tenant: string | null,
): Principal {
  const attributes = valuesOf(schema.subject, user, "user");
  return { id: user.id, key: userKey(user.id), tenant, attributes };
}

/** A service account by what `serviceId` gives, or with no id a visitor. */
export function principalWithoutUser(id: string, tenant: string | null): Principal {
  return { id, key: id === "" ? VISITOR : userKey(id), tenant, attributes: new Map([["id", id]]) };
}

export function reachesPersonalRecords({ tenant, isTurnedAway }: Principal): boolean {
  return tenant === null && !isTurnedAway;
}

/** A role, or a user whose attributes are not known. It is for analysis, and decides nothing. */
export function anyoneAs(key: string, tenant: string | null): Principal {
  return { id: "", key, tenant, attributes: new Map() };
}

/** The same caller in another tenant, whose facts are not known. */
export function movedTo(principal: Principal, tenant: string | null): Principal {
  if (tenant === principal.tenant) return principal;
  return { ...principal, tenant, facts: tenant === null ? null : undefined, isOutsider: false };
}

/** Whether it is a user whose attributes are withheld from whoever asks about them. */
export function hasOpenAttributes({ subject }: Schema, { key, attributes }: Principal): boolean {
  return isUserKey(key) && attributes.size < subject.size;
}
