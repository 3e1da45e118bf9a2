import type { KeyFields } from "../snapshot/format.ts";
import { readId } from "../snapshot/read-id.ts";
import { canonicalUuid } from "./column-kinds.ts";
import { typedKey } from "./keys.ts";
import type { Resource } from "./types.ts";

/**
 * A record's id as rules spell it. A key of one field is its value, with a BigInt as a number while
 * that is exact and as its digits after. A compound key is its values joined by ":".
 */
export type Id = string | number;

/** An id as a caller gives it: the key's value, an object of a compound key's fields, or an `Id`. */
export type GivenId = Id | bigint | object;

/** How to read a record's id. Nothing for the usual key, a field `id` of text or Int. */
export function unusualKeyOf({ key, attributes }: Resource): KeyFields | undefined {
  const isUsual = key.length === 1 && key[0] === "id" && attributes.get("id")!.type !== "bigint";
  return isUsual ? undefined : key.map((field) => [field, attributes.get(field)!.type]);
}

/** The id of a row that the database gave. */
export function idOf(resource: Resource, row: object): Id {
  const id = idIn(resource, row);
  if (id !== undefined) return id;
  throw new Error(`A record of ${resource.name} lacks its key, ${resource.key.join(" and ")}.`);
}

/** The id of whatever a caller passed as a record, if it has one. */
export function idIn(resource: Resource, record: unknown): Id | undefined {
  if (typeof record !== "object" || resource.key.length === 0) return undefined;
  const id: unknown = readId(record, unusualKeyOf(resource));
  return typeof id === "string" || typeof id === "number" ? id : undefined;
}

/** The stored spelling of an id that came as text, or nothing if no record could have it. */
export function typedId(resource: Resource, text: string): Id | undefined {
  const values = valuesIn(resource, text)?.map((value, at) => {
    const isUuid = resource.attributes.get(resource.key[at]!)!.column === "uuid";
    return isUuid ? canonicalUuid(value as string) : value;
  });
  return values && idWith(resource, values);
}

/** The stored spelling of an id as a caller gives it, or nothing if it is not of the key's type. */
export function storedId(resource: Resource, given: unknown): Id | undefined {
  const { key } = resource;
  const id = key.length === 1 ? idWith(resource, [given]) : (idIn(resource, given) ?? given);
  if (typeof id !== "string" && typeof id !== "number") return undefined;
  const stored = typedId(resource, String(id));
  return typeof stored === typeof id ? stored : undefined;
}

/** The id of the record whose key has these values, in the key's order. */
export function idWith(resource: Resource, values: readonly unknown[]): Id | undefined {
  return idIn(resource, Object.fromEntries(resource.key.map((field, at) => [field, values[at]])));
}

/** The values of the key's fields as conditions hold them, or nothing if this is no stored id. */
export function valuesIn(resource: Resource, id: Id): Id[] | undefined {
  const { key, attributes } = resource;
  const texts =
    key.length === 1
      ? [String(id)]
      : String(id)
          .split(":")
          .map((part) => part.replace(/%25|%3A/g, decodeURIComponent));
  if (texts.length !== key.length) return undefined;
  const values = texts.flatMap((text, at) => typedKey(text, attributes.get(key[at]!)!.type) ?? []);
  if (values.length < key.length) return undefined;
  // A bare "%" would be a second spelling of the same key.
  return key.length === 1 || idWith(resource, values) === id ? values : undefined;
}

/** The key's fields as Prisma takes them, or nothing if no record could have this id. */
export function keyFieldsOf(
  resource: Resource,
  given: unknown,
): Record<string, Id | bigint> | undefined {
  const id = storedId(resource, given);
  const fields = (id === undefined ? id : valuesIn(resource, id))?.map((value, at) => {
    const field = resource.key[at]!;
    const isBig = resource.attributes.get(field)!.type === "bigint";
    return [field, isBig ? BigInt(value) : value] as const;
  });
  return fields && Object.fromEntries(fields);
}

/** Such as "whole numbers", for a message about an id that does not fit. */
export function idsInWords({ key, attributes }: Resource): string {
  if (key.length > 1) return `written as ${key.join(":")}`;
  const { type, column } = attributes.get(key[0]!)!;
  return column === "uuid" ? "uuids" : type === "string" ? "text" : "whole numbers";
}
