import { exactNumber } from "../../core/snapshot/exact-number.ts";

/** PostgreSQL has at most 131,072 digits before the point. */
const LENGTH_DIGITS = 6;

/**
 * A stored condition's `exact(…)`: text that sorts as the number does. Casbin's own comparison goes
 * through doubles, and a function of two arguments would put a comma in the row.
 */
export function exact(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(exact);
  const number = exactNumber(value);
  if (number === undefined) return null;
  const [whole = "", fraction = ""] = String(number).replace("-", "").split(".");
  const size = String(whole.length).padStart(LENGTH_DIGITS, "0") + whole + fraction;
  if (!String(number).startsWith("-")) return `p${size}`;
  // Below zero the order is reversed, and "~" puts -5 after -5.1.
  return `n${size.replace(/\d/g, (digit) => String(9 - Number(digit)))}~`;
}

/** A stored condition's `items(…)`. Behind an absent relation, a list is null. */
export function items(list: unknown): unknown {
  return list ?? [];
}
