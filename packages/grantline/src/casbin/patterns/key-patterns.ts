import { boundedRegex } from "./bounded-regex.ts";

export type Test = (key: string) => boolean;

const SEGMENT = "[^/]+";

/** All after the first `*` is ignored, as in Casbin. */
export function keyMatch(pattern: string): Test {
  const star = pattern.indexOf("*");
  const prefix = pattern.slice(0, star);
  return star < 0 ? (key) => key === pattern : (key) => key.startsWith(prefix);
}

export function keyGet(key: string, pattern: string): string {
  const star = pattern.indexOf("*");
  return star >= 0 && key.startsWith(pattern.slice(0, star)) ? key.slice(star) : "";
}

/** Turns parameters into `value` from the last to the first, for as long as one starts a segment. */
function sourceOf(pattern: string, opener: ":" | "{", value: string): string {
  const lastParameter = opener === ":" ? /^(.*):[^/]+/s : /^(.*)\{[^/]+\}/s;
  let source = pattern.replaceAll("/*", "/.*");
  while (source.includes(`/${opener}`)) {
    // Here Casbin would loop for ever.
    if (!lastParameter.test(source))
      throw new Error(`a parameter after "/${opener}" is unfinished`);
    source = source.replace(lastParameter, (_, before: string) => before + value);
  }
  return `^${source}$`;
}

export function keyMatch2(pattern: string): Test {
  return boundedRegex(pattern === "*" ? "^.*$" : sourceOf(pattern, ":", SEGMENT)).test;
}

export function keyGet2(key: string, pattern: string, name: string): string | undefined {
  const segmentsOf = (path: string): string[] => path.split("/").filter((it) => it !== "");
  const [place, segments] = [segmentsOf(pattern).indexOf(`:${name}`), segmentsOf(key)];
  return place < 0 || segments.length === 0 ? "" : segments[place];
}

export function keyMatch3(pattern: string): Test {
  return boundedRegex(sourceOf(pattern, "{", SEGMENT)).test;
}

/** As in node-casbin, once any name repeats, all parameters must be equal. */
export function keyMatch4(pattern: string): Test {
  const source = sourceOf(pattern, "{", `(${SEGMENT})`);
  const regex = boundedRegex(source);
  const names = [...pattern.matchAll(/\}/g)].map(({ index }) =>
    pattern.slice(Math.max(0, pattern.lastIndexOf("{", index)), index),
  );
  if (new RegExp(`|${source}`).exec("")!.length - 1 !== names.length)
    throw new Error("each parameter must be a segment of its own, with no other group");
  if (new Set(names).size === names.length) return regex.test;
  return (key) => regex.test(key) && new Set(regex.groups(key)).size === 1;
}

export function keyMatch5(pattern: string): Test {
  const test = keyMatch3(pattern);
  return (key) => test(key.split("?", 1)[0]!);
}

/**
 * Segments that every key which matches must have, so that an index can find the pattern by one.
 * It gives none for a pattern that uses more than plain words, parameters and `*`.
 */
export function literalSegments(name: string, pattern: string): string[] {
  const star = pattern.indexOf("*");
  if (name === "keyMatch")
    return star < 0 ? pattern.split("/") : pattern.slice(0, star).split("/").slice(0, -1);
  const plain = /^keyMatch[345]$/.test(name)
    ? pattern.replace(/(?<=\/)\{\w+\}(?=\/|$)/g, ":")
    : pattern;
  const isSimple =
    /^(keyMatch[2-5]|globMatch)$/.test(name) &&
    /^[\w/.*:@~%=,-]*$/.test(plain) &&
    !/(^|\/)\.\.?(\/|$)/.test(plain);
  return isSimple ? plain.split("/").filter((segment) => /^[\w@~%=,-]+$/.test(segment)) : [];
}
