import type { Grants } from "./grants.ts";

/** Where an authorizer keeps grants between visits. */
export interface CacheOptions {
  /** Such as `sessionStorage`. */
  storage: Pick<Storage, "getItem" | "setItem" | "removeItem">;
  /** Give each app and each tenant its own. Default: `grantline`. */
  name?: string;
  /** An older entry is not used. Default: one hour. */
  maxAgeMs?: number;
}

export interface Cache {
  read(): Grants | undefined;
  write(grants: Grants): void;
  clear(): void;
}

/** A storage that is full, blocked or corrupt is reported, and counts as empty. */
export function cacheFor(
  user: string,
  { storage, name = "grantline", maxAgeMs = 3_600_000 }: CacheOptions,
  report: (error: unknown) => void,
): Cache {
  const key = JSON.stringify([name, user]);
  function attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      return void report(error);
    }
  }
  const clear = (): void => attempt(() => storage.removeItem(key));
  return {
    clear,
    read: () =>
      attempt(() => {
        const entry = JSON.parse(storage.getItem(key) ?? "null") as {
          at: number;
          grants: Grants;
        } | null;
        const age = Date.now() - Number(entry?.at);
        return age >= 0 && age < maxAgeMs ? entry?.grants : undefined;
      }),
    write(grants) {
      // First, so that a write which fails leaves no older grants behind.
      clear();
      attempt(() => storage.setItem(key, JSON.stringify({ at: Date.now(), grants })));
    },
  };
}
