import type { AnyPermissions } from "./core.ts";

/** Such as `sessionStorage`. */
export type SyncStorage = Pick<Storage, "getItem" | "setItem">;

/** The same with promises. */
export interface AsyncStorage {
  getItem(key: string): PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === "function";
}

/**
 * Permissions as plain JSON under one key, which is how casbin-client leaves them. A store that is
 * full, blocked or corrupt is reported, and counts as empty.
 */
export function storedPermissions(
  store: SyncStorage | AsyncStorage,
  key: string,
  report: (error: unknown) => void,
): {
  read(receive: (permissions: AnyPermissions) => void): void;
  write(permissions: AnyPermissions | null): Promise<void>;
} {
  /** It waits only for a promise, so a plain store has answered before this returns. */
  async function attempt(
    work: () => unknown,
    receive?: (result: unknown) => void,
  ): Promise<boolean> {
    try {
      const given = work();
      const result = isThenable(given) ? await given : given;
      receive?.(result);
      return true;
    } catch (error) {
      report(error);
      return false;
    }
  }

  let written: string | undefined;
  return {
    read: (receive) =>
      void attempt(
        () => store.getItem(key),
        (text) => {
          const found = JSON.parse((text as string | null) ?? "null") as AnyPermissions | null;
          if (found === null) return;
          if (typeof found !== "object" || !Object.values(found).every(Array.isArray))
            throw new Error(`The store holds no permissions under "${key}".`);
          receive(found);
        },
      ),
    async write(permissions) {
      const isWritten = await attempt(() => {
        const text = JSON.stringify(permissions);
        return text !== written && store.setItem(key, (written = text));
      });
      // Older permissions must not stay behind, and a full store still takes something shorter.
      if (!isWritten) await attempt(() => store.setItem(key, "null"));
    },
  };
}
