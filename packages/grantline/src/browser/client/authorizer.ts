import type { AnyCatalog, Register } from "../../core/catalog/types.ts";
import type { Snapshot } from "../../core/snapshot/format.ts";
import type { ModelSnapshot } from "../../core/snapshot/term.ts";
import { cacheFor, type CacheOptions } from "./cache.ts";
import { withActions, type Can, type Permissions } from "./can.ts";
import { checkOf, type Check, type EvaluateModel, type Grants } from "./grants.ts";

/** Grants, a promise of them, or a function that gives either. */
export type Source<G> = G | PromiseLike<G> | (() => G | PromiseLike<G>);

/** With a catalog's snapshot: `can("edit", "posts", post)`, or `can.edit("posts", post)`. */
type SnapshotCan = ((
  action: string,
  resource: string,
  record?: object,
  field?: string,
) => boolean) &
  Readonly<Record<CatalogAction, (resource: string, record?: object, field?: string) => boolean>>;
type CatalogAction = Register extends {
  catalog: AnyCatalog & { actions: Record<string, readonly (infer A extends string)[]> };
}
  ? A
  : string;
type ModelCan = ((action: string, object: unknown) => boolean) &
  Readonly<Record<string, (object: unknown) => boolean>>;

export type CanOf<G> = G extends Snapshot
  ? SnapshotCan
  : G extends ModelSnapshot
    ? ModelCan
    : Can<G & Permissions>;

/** What `createAuthorizer` takes. */
export interface AuthorizerOptions {
  /** The id of the signed-in user. Make a new authorizer for another. */
  user: string;
  cache?: CacheOptions;
  evaluateModel?: EvaluateModel;
  /** Hears of a failed load, and of a storage that fails. Default: `console.error`. */
  onError?: (error: Error) => void;
}

/** One user's permissions over time, for any framework or none. It denies until it is ready. */
export interface Authorizer<G = Grants> {
  /** Always decides on the latest grants. */
  readonly can: CanOf<G>;
  readonly grants: G | null;
  readonly status: "loading" | "ready" | "failed" | "signed-out";
  readonly error: Error | null;
  /** Gives `can` once the latest load has ended. It never rejects: a failed load denies. */
  readonly ready: Promise<CanOf<G>>;
  /** Calls the listener now and on each change, each time with a new `can`. It is a Svelte store. */
  subscribe: (listener: (can: CanOf<G>) => void) => () => void;
  /** Loads again, from this source or else from the last. Only the latest load counts. */
  load: (source?: Source<G>) => Promise<CanOf<G>>;
  /** Denies everything from now on, and clears the cache. */
  signOut: () => void;
}

const MOVING_OVER = "For casbin-client's createAuthorizer, import grantline/casbin-client.";

/** It can be awaited, which gives `can`. */
export function createAuthorizer<const G extends Grants>(
  first: Source<G>,
  options: AuthorizerOptions,
): Authorizer<G> & PromiseLike<CanOf<G>> {
  if (!options) throw new Error(`This createAuthorizer needs { user }. ${MOVING_OVER}`);
  const { user, evaluateModel, onError = console.error } = options;
  const asError = (thrown: unknown): Error =>
    thrown instanceof Error ? thrown : new Error(String(thrown));
  const report = (thrown: unknown): void => onError(asError(thrown));
  const reportForeign = (name: string): void =>
    report(`This createAuthorizer has no "${name}". ${MOVING_OVER}`);
  ["store", "key", "fallback"].filter((name) => name in options).forEach(reportForeign);
  const cache = options.cache && cacheFor(user, options.cache, report);
  const listeners = new Set<(can: CanOf<G>) => void>();
  let [source, check, turn] = [first, undefined as Check | undefined, 0];

  const createCan = (): CanOf<G> =>
    withActions((action, object: unknown, ...rest: unknown[]) => {
      try {
        return check?.(action, object, ...rest) ?? false;
      } catch (error) {
        report(error);
        return false;
      }
    }) as CanOf<G>;

  function settle(
    status: Authorizer["status"],
    grants: G | null = null,
    error: Error | null = null,
  ): void {
    check = status === "ready" ? checkOf(grants!, user, evaluateModel) : undefined;
    Object.assign(self, { status, grants, error });
    for (const listener of [...listeners]) {
      try {
        listener(createCan());
      } catch (thrown) {
        report(thrown);
      }
    }
  }

  async function run(own: number): Promise<CanOf<G>> {
    try {
      const given = typeof source === "function" ? source() : source;
      // Grants that are there already must hold before this returns.
      const grants = (
        typeof (given as Partial<PromiseLike<G>> | null)?.then === "function" ? await given : given
      ) as G;
      if (own !== turn) return self.ready;
      cache?.write(grants);
      settle("ready", grants);
    } catch (thrown) {
      if (own !== turn) return self.ready;
      cache?.clear();
      settle("failed", null, asError(thrown));
      report(thrown);
    }
    return self.can;
  }

  const self = {
    can: createCan(),
    grants: null as G | null,
    status: "loading" as Authorizer["status"],
    error: null,
    ready: undefined as unknown as Promise<CanOf<G>>,
    then: ((done, failed) => self.ready.then(done, failed)) as PromiseLike<CanOf<G>>["then"],
    subscribe(listener: (can: CanOf<G>) => void) {
      listeners.add(listener);
      listener(createCan());
      return () => void listeners.delete(listener);
    },
    load(next = source): Promise<CanOf<G>> {
      source = next;
      return self.status === "signed-out" ? self.ready : (self.ready = run(++turn));
    },
    signOut() {
      turn++;
      self.ready = Promise.resolve(self.can);
      cache?.clear();
      settle("signed-out");
    },
  };

  // Awaiting nothing would go on at once, while every check still denies.
  Object.defineProperty(self, "remote", { get: () => (reportForeign("remote"), self.ready) });

  try {
    const cached = cache?.read() as G | undefined;
    if (cached) settle("ready", cached);
  } catch (error) {
    report(error);
  }
  void self.load();
  return self;
}
