/** A function that a matcher can call. */
export type Operation = (...values: never[]) => unknown;

type Binary = (left: number, right: number) => unknown;

// Casbin's operators are JavaScript's, loose equality and all.
const BINARY: Record<string, Binary> = {
  "==": (a, b) => a == b,
  "!=": (a, b) => a != b,
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
};

export const METHODS = [
  "includes",
  "indexOf",
  "lastIndexOf",
  "startsWith",
  "endsWith",
  "slice",
  "substring",
  "charAt",
  "toLowerCase",
  "toUpperCase",
  "trim",
  "split",
  "join",
  "toString",
  "getTime",
];

export function isForbiddenMember(name: string): boolean {
  return name === "__proto__" || name === "prototype" || name === "constructor";
}

/** Reads data, a class's getters included, and never a function or what every object inherits. */
function member(object: unknown, key: unknown): unknown {
  const name = String(key);
  if (object === null || object === undefined)
    throw new Error(`"${name}" cannot be read from ${object}.`);
  const isInherited = name in Object.prototype && !Object.hasOwn(object, name);
  const isBarred = isForbiddenMember(name) || isInherited;
  const value = isBarred ? undefined : (object as Record<string, unknown>)[name];
  if (isBarred || typeof value === "function")
    throw new Error(`"${name}" is not data, and cannot be read.`);
  return value;
}

function isIn(item: unknown, list: unknown): boolean {
  if (Array.isArray(list)) return list.includes(item);
  if (typeof list === "object" && list !== null) return Object.hasOwn(list, item as string);
  throw new Error('What follows "in" is not a list.');
}

/** The built-in method, whatever the value itself holds under that name. */
function method(name: string): Operation {
  return (target: unknown, ...rest: unknown[]) => {
    const kind = Array.isArray(target)
      ? Array
      : target instanceof Date
        ? Date
        : PRIMITIVES[typeof target];
    const found = (kind?.prototype as Record<string, unknown> | undefined)?.[name];
    if (target === null || target === undefined)
      throw new Error(`${name}() cannot be called on ${target}.`);
    // As in Casbin, a value that lacks the method gives nothing.
    return typeof found === "function" ? (found.apply(target, rest) as unknown) : undefined;
  };
}

const PRIMITIVES: Record<string, { prototype: object } | undefined> = {
  string: String,
  number: Number,
  boolean: Boolean,
};

/** How Casbin reads the argument of a role or a pattern function. */
export function textOf(value: unknown): string {
  return typeof value === "string" ? value : value ? (value as string).toString() : "";
}

/** Every operator and method. No function can have one of these names. */
export const OPERATIONS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ...Object.entries(BINARY),
  ...METHODS.map((name) => [`.${name}`, method(name)] as const),
  [" in", isIn],
  [".", member],
  [" text", textOf],
  ["!", (value: unknown) => !value],
  [" -", (value: number) => -value],
  [" +", (value: number) => +value],
  [" ~", (value: number) => ~value],
]);

/** Whether a matcher's result is a match. Casbin gives other numbers the meaning of its own enum. */
export function isMatch(result: unknown): boolean {
  if (typeof result === "boolean") return result;
  if (typeof result === "string" || result === 0 || result === 1) return !!result;
  const what = result === null || typeof result !== "object" ? String(result) : "an object";
  throw new Error(`The matcher gave ${what}, which is neither true nor false.`);
}
