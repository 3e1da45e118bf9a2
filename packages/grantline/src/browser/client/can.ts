/** The objects that are allowed, by action: `{ read: ["data"] }`. */
export type Permissions = Readonly<Partial<Record<string, readonly string[]>>>;

type ObjectOf<P, A extends keyof P> =
  NonNullable<P[A]> extends readonly (infer Name)[] ? Name : never;

/** `can("read", "data")`, or `can.read("data")`. */
export type Can<P extends Permissions = Permissions> = (<A extends keyof P & string>(
  action: A,
  object: ObjectOf<P, A>,
) => boolean) & {
  readonly [A in keyof P]-?: (object: ObjectOf<P, A>) => boolean;
};

type Check = (action: string, ...rest: never[]) => boolean;

/** Lets a check be called as `can.read(…)` too. */
export function withActions(check: Check): Check {
  return new Proxy(check, {
    // With a `then`, an async function that returned it would never settle.
    get: (_, action) =>
      typeof action === "string" && action !== "then"
        ? (...rest: never[]) => check(action, ...rest)
        : undefined,
  });
}

export function objectsOf(
  permissions: Permissions | null | undefined,
  action: string,
): readonly string[] | undefined {
  return permissions && Object.hasOwn(permissions, action) ? permissions[action] : undefined;
}

export function isListed(
  permissions: Permissions | null | undefined,
  action: string,
  object: string,
): boolean | undefined {
  const objects = objectsOf(permissions, action);
  // A text has `includes` too, and would match any part of itself.
  return objects && Array.isArray(objects) && objects.includes(object);
}

/**
 * Checks against what the factory gives at that moment. `fallback` decides an action that is not
 * there, and by default denies it.
 */
export function createCan<const P extends Permissions>(
  factory: () => P | null | undefined,
  { fallback }: { fallback?: (action: string, object: string) => boolean } = {},
): Can<P> {
  return withActions(
    (action, object: string) =>
      isListed(factory(), action, object) ?? fallback?.(action, object) === true,
  ) as unknown as Can<P>;
}
