import { percentEncode } from "../catalog/keys.ts";

// Casbin splits rows at commas, counts brackets, strips quotes, expands `$&`, and rewrites `r.`
// and `p.`, all without regard to string literals.
const MISREAD = /[^\w .@:/+\u{a1}-\u{10ffff}-]|[^\S ]/gu;
const REWRITTEN = /(^|\W)[rp]\d*\./;

/** Whether Casbin reads this text back unchanged from inside a string literal. */
export function isPlainText(text: string): boolean {
  return text.search(MISREAD) < 0 && !REWRITTEN.test(text);
}

/** A string as a stored condition spells it. */
export function storedText(text: string): string {
  if (isPlainText(text)) return `'${text}'`;
  return `decode('${text.replace(MISREAD, percentEncode).replaceAll(".", "%2E")}')`;
}

/** The text behind `decode('…')`, or nothing if Casbin would misread the argument. */
export function decodeStoredText(argument: string): string | undefined {
  try {
    return isPlainText(argument.replaceAll("%", " ")) ? decodeURIComponent(argument) : undefined;
  } catch {
    return undefined;
  }
}

/** The condition inside a stored `some`, which is text because Casbin has no lambda. */
export function innerConditionText(condition: string): string {
  return `'${condition.replace(/[%']/g, percentEncode)}'`;
}

export function decodeInnerCondition(argument: unknown): string | undefined {
  const isSound = typeof argument === "string" && !/['"]|%(?!2[57])/.test(argument);
  return isSound ? argument.replace(/%2[57]/g, decodeURIComponent) : undefined;
}
