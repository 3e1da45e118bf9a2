/**
 * A Decimal or a BigInt: a number if that prints as the same digits, or else those digits as text.
 * Each value has one such form, so `===` compares two of them, and JSON carries them unchanged.
 */
export type Exact = number | string;

/** Reads a bigint, a Prisma Decimal, or what JSON made of either. NaN and infinities give nothing. */
export function exactNumber(value: unknown): Exact | undefined {
  // A larger number may have lost digits already.
  const isSafe = (number: number): boolean => Math.abs(number) < 2 ** 53;
  if (typeof value === "number" ? !isSafe(value) : Array.isArray(value)) return undefined;
  const [, sign, whole, fraction, exponent = 0] =
    /^(-?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e(-\d{1,5}|\+?\d{1,3}))?$/i.exec(String(value)) ?? [];
  if (whole === undefined) return undefined;
  const point = whole.length + +exponent;
  const digits = "0".repeat(Math.max(1 - point, 0)) + (whole + (fraction ?? "")).padEnd(point, "0");
  const at = Math.max(point, 1);
  const size = `${digits.slice(0, at)}.${digits.slice(at)}`.replace(
    /^0+(?=\d)|\.0*$|(?<=[1-9])0+$/g,
    "",
  );
  const text = size === "0" ? size : sign + size;
  return `${+text}` === text && isSafe(+text) ? +text : text;
}

/** Whether one number is below another. Text has no order, so text here is an `Exact`. */
export function isBelow(left: Exact, right: Exact): boolean {
  if (typeof left === "number" && typeof right === "number") return left < right;
  const scaled = (value: Exact): bigint => {
    const [whole, fraction = ""] = `${value}`.split(".");
    return BigInt(whole + fraction.padEnd(`${left}${right}`.length, "0"));
  };
  return scaled(left) < scaled(right);
}
