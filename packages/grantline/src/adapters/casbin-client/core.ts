import { isListed, objectsOf, type Permissions as Listed } from "../../browser/client/can.ts";

/** The objects that are allowed, by action: `{ read: ["data"] }`. */
export type Permissions<Actions extends string = string, Objects extends string = string> = {
  [Action in Actions]: (Objects | undefined)[];
};

/** The same, frozen or not. */
export type AnyPermissions = Readonly<Record<string, readonly (string | undefined)[] | undefined>>;

type ActionOf<P> = keyof P & string;
type ObjectOf<P extends AnyPermissions, A extends keyof P> = NonNullable<P[A]>[number] & string;

/** Any text fits, and the editor still suggests the known ones. With a list, each must be allowed. */
export type OneOrAll<Known> = Known | (string & {}) | readonly (Known | (string & {}))[];

/** `can("read", "data")`. */
export type Can<P extends AnyPermissions = Permissions> = <A extends ActionOf<P>>(
  action: OneOrAll<A>,
  object: OneOrAll<ObjectOf<P, A>>,
) => boolean;

/** How a check reads the permissions. */
export interface AuthorizerOptions<P extends AnyPermissions = Permissions> {
  /** Decides an action that is not listed. Default: deny. */
  fallback?(action: string, object: string): boolean;
  /** Finds an action's objects. Default: by its name. */
  matchAction?(action: string, permissions?: P | null): AnyPermissions[string] | null;
  /** Whether an object is among them. No answer leaves it to `fallback`. */
  matchObject?(object: string, objects?: (string | undefined)[] | null): boolean | null | undefined;
}

/** In place of casbin-client's: checks against what the factory gives at that moment. */
export function authorizer<const P extends AnyPermissions>(
  factory: () => P | null | undefined,
  options: AuthorizerOptions<NoInfer<P>> = {},
): Can<P> {
  function isAllowed(action: string, object: string): boolean {
    const given = factory();
    const listed = (
      options.matchAction ? { [action]: options.matchAction(action, given) } : given
    ) as Listed | null | undefined;
    const answer = options.matchObject
      ? options.matchObject(object, objectsOf(listed, action) as string[] | undefined)
      : isListed(listed, action, object);
    // A promise is truthy, whatever it comes to.
    return (answer ?? options.fallback?.(action, object)) === true;
  }
  return (actions, objects) =>
    [actions].flat().every((action) => [objects].flat().every((it) => isAllowed(action, it)));
}
