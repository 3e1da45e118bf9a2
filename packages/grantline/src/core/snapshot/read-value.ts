import type { AttributeType } from "../catalog/attributes.ts";
import { exactNumber } from "./exact-number.ts";
import type { Scalar, Shape } from "./format.ts";
import { readAttribute } from "./read-attribute.ts";

/** `readAttribute`, for a Decimal, a BigInt, a list or a path into Json too. A path that the Json lacks is null. */
export function readValue(
  record: unknown,
  steps: readonly string[],
  type: AttributeType,
  { list, json = 0 }: Shape = {},
): Scalar | Scalar[] | undefined {
  let value = record;
  for (let at = 0; at < steps.length; at++) {
    const isInside = at >= steps.length - json;
    const isObject = typeof value === "object" && !Array.isArray(value);
    if (isInside && !(isObject && Object.hasOwn(value as object, steps[at]!))) return null;
    value = isObject ? (value as Record<string, unknown>)[steps[at]!] : undefined;
    if (value === null || value === undefined) return value;
  }
  const read = (item: unknown): Scalar | undefined =>
    type === "bigint" || type === "decimal"
      ? exactNumber(item)
      : readAttribute({ item }, ["item"], type);
  if (!list) return read(value);
  const items = Array.isArray(value) ? value.map(read) : [null];
  return items.every((item) => item !== undefined && item !== null) ? items : undefined;
}
