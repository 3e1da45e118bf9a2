import { withActions } from "../../browser/client/can.ts";
import {
  authorizer,
  type AnyPermissions,
  type AuthorizerOptions,
  type Can,
  type OneOrAll,
  type Permissions,
} from "./core.ts";
import {
  isThenable,
  storedPermissions,
  type AsyncStorage,
  type SyncStorage,
} from "./stored-permissions.ts";

export type { AsyncStorage, AuthorizerOptions, Can, Permissions };

/** What `createAuthorizer` takes with a promise. */
export interface AsyncAuthorizerOptions<
  P extends AnyPermissions = Permissions,
> extends AuthorizerOptions<P> {
  /** Keeps the permissions, which then hold on the next visit until its own arrive. Default: none. */
  store?: SyncStorage | AsyncStorage;
  /** Put the user's id in it, if users share a browser. Default: `auth`. */
  key?: string;
  /** Hears of a failed load, of a store that fails, and of withdrawn permissions. Default: `console.error`. */
  onError?: (error: Error) => void;
}

/** What `createAuthorizer` takes with a factory. */
export interface SyncAuthorizerOptions<
  P extends AnyPermissions = Permissions,
> extends AsyncAuthorizerOptions<P> {
  store?: SyncStorage;
}

/** One user's permissions. */
export interface Authorizer<P extends AnyPermissions = Permissions> {
  readonly permissions: P;
  /** `can("read", "data")`, or `can.read("data")`. */
  can: Can<P> & {
    [A in keyof P & string]-?: (object: OneOrAll<NonNullable<P[A]>[number] & string>) => boolean;
  };
}

/** One user's permissions, which may not have arrived yet. */
export interface AsyncAuthorizer<P extends AnyPermissions = Permissions> {
  readonly permissions?: P | null;
  can: Authorizer<P>["can"];
  /** Settles once the permissions hold. It rejects if their promise does. */
  readonly remote: Promise<P>;
}

/** In place of casbin-client's: checks against what a promise gives, and until then against the store. */
export function createAuthorizer<const P extends AnyPermissions>(
  permissions: PromiseLike<P>,
  options?: AsyncAuthorizerOptions<NoInfer<P>>,
): AsyncAuthorizer<P>;
/** In place of casbin-client's: asks the factory again at each check. */
export function createAuthorizer<const P extends AnyPermissions>(
  permissions: (() => P | null | undefined) | P,
  options?: SyncAuthorizerOptions<NoInfer<P>>,
): Authorizer<P>;
export function createAuthorizer(
  source: unknown,
  options: AsyncAuthorizerOptions<AnyPermissions> = {},
): object {
  const { store, key = "auth", onError = console.error } = options;
  const report = (thrown: unknown): void =>
    onError(thrown instanceof Error ? thrown : new Error(String(thrown)));
  const stored = store && storedPermissions(store, key, report);
  let latest: AnyPermissions | null = null;
  /** Once the source has answered, the store has no more say. */
  let hasAnswered = false;

  function adopt(given: unknown): Promise<void> | undefined {
    [latest, hasAnswered] = [(given || null) as AnyPermissions | null, true];
    return stored?.write(latest);
  }

  function current(): AnyPermissions | null {
    if (isThenable(source)) return latest;
    const given = typeof source === "function" ? (source as () => unknown)() : source;
    if (isThenable(given))
      throw new Error("The factory gave a promise. Pass the promise itself to createAuthorizer.");
    if (given || hasAnswered) {
      if (!given && latest) report("The factory no longer gives permissions, so none hold.");
      void adopt(given);
    }
    return latest;
  }

  stored?.read((found) => void (hasAnswered || (latest = found)));
  const remote = isThenable(source)
    ? Promise.resolve(source).then(
        async (given) => (await adopt(given), given),
        async (error: unknown) => {
          await adopt(null);
          throw error;
        },
      )
    : undefined;
  // Nobody has to await it.
  remote?.catch(report);
  try {
    if (stored) current();
  } catch {
    // The factory may read what is not there yet. If it still fails, the first check says so.
  }

  return {
    can: withActions(authorizer(current, options)),
    remote,
    get permissions() {
      return current();
    },
  };
}
