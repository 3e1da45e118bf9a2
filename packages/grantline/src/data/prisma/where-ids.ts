import type { Attribute } from "../../core/catalog/attributes.ts";
import { isStorable } from "../../core/catalog/keys.ts";
import { keyFieldsOf } from "../../core/catalog/record-id.ts";
import type { Resource } from "../../core/catalog/types.ts";
import type { PlainObject } from "./types.ts";

/** The rows with these ids, as callers give them. One that the key cannot hold matches nothing. */
export function whereIds(resource: Resource, ids: readonly unknown[]): PlainObject {
  const keys = ids.map((id) => fittingKey(resource, id)).filter((key) => key !== undefined);
  const first = resource.key[0]!;
  // Prisma ignores an empty `OR` in some positions.
  if (resource.key.length > 1 && keys.length > 0) return { OR: keys };
  return { [first]: { in: keys.map((key) => key[first]) } };
}

/** The key's fields, if their columns can hold them. Prisma would throw on any other. */
export function fittingKey(resource: Resource, id: unknown): PlainObject | undefined {
  const key = keyFieldsOf(resource, id);
  const fits = key && resource.key.every((it) => canHold(resource.attributes.get(it)!, key[it]!));
  return fits ? key : undefined;
}

function canHold({ values, column }: Attribute, value: string | number | bigint): boolean {
  if (typeof value === "string") return isStorable(value) && (values?.includes(value) ?? true);
  if (typeof value === "bigint") return true;
  return value === (column === "small" ? (value << 16) >> 16 : value | 0);
}
