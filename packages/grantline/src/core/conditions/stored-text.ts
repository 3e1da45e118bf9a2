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
