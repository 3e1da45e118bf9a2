import type { AttributeType } from "../catalog/attributes.ts";
import type { Scalar } from "./format.ts";

/** A filter cannot name NaN or an infinity, so it leaves out all past this, and a check must too. */
export const MAX_FLOAT = 1e308;

/**
 * Reads a path from a record, or gives `undefined` if it is missing or of the wrong type: such a
 * value would compare as false, and so slip past a deny. Behind an absent relation all is null.
 */
export function readAttribute(
  record: unknown,
  steps: readonly string[],
  type: AttributeType,
): Scalar | undefined {
  let value = record;
  for (let at = 0; at < steps.length; at++) {
    if (typeof value !== "object" || Array.isArray(value)) return undefined;
    value = (value as Record<string, unknown>)[steps[at]!];
    if (value === null) return null;
  }
  // Against a literal, `typeof` is much faster than against `type`.
  if (type === "string") return typeof value === "string" ? value : undefined;
  if (type === "boolean") return typeof value === "boolean" ? value : undefined;
  if (type === "relation") return typeof value === "object" ? true : undefined;
  if (type === "date") {
    // A date that travelled as plain JSON is a string. One with no zone is ambiguous.
    const isIso = typeof value === "string" && /^\d{4}-.*T.*Z$/.test(value);
    value = value instanceof Date || isIso ? +new Date(value as Date | string) : undefined;
  }
  return typeof value === "number" && Math.abs(value) <= MAX_FLOAT ? value : undefined;
}
