import type { Access } from "../types.ts";

/** Where Next.js keeps what kind of work is running. */
export interface WorkStorage {
  getStore(): { type?: string; isUnstableCacheCallback?: boolean } | undefined;
}

/** `"use cache: private"` is absent: only the user's own browser keeps its result. */
const SHARED_CACHES = new Map([
  ["cache", '"use cache"'],
  ["unstable-cache", "unstable_cache"],
]);

const NEXT_KEY = "@next/work-unit-async-storage";
const OWN_KEY = Symbol.for("grantline.next-work-storage");

/** For the releases of Next.js that do not put their storage on `globalThis` themselves. */
export function publishWorkStorages(storages: WorkStorage[]): void {
  Object.assign(globalThis, { [OWN_KEY]: storages });
}

function workStorages(): WorkStorage[] {
  const found = Object.getOwnPropertySymbols(globalThis)
    .filter((key) => key === OWN_KEY || key.description?.startsWith(NEXT_KEY))
    .flatMap((key) => (globalThis as Record<symbol, WorkStorage | WorkStorage[]>)[key]!);
  return [...new Set(found)];
}

function assertUncached(storages: WorkStorage[], call: string): void {
  for (const storage of storages) {
    const work = storage.getStore();
    // The flag is Next.js 14's.
    const cache = SHARED_CACHES.get(
      work?.isUnstableCacheCallback ? "unstable-cache" : (work?.type ?? ""),
    );
    if (cache === undefined) continue;
    throw new Error(
      `${call} cannot run inside ${cache}, which would keep an allow after it is revoked. Cache the data, and check access outside the cached function.`,
    );
  }
}

/** Makes `accessFor`, and each method of what it gives, throw where Next.js would cache the answer. */
export function refusingCaches<Args extends unknown[]>(
  accessFor: (...args: Args) => Promise<Access | null>,
): (...args: Args) => Promise<Access | null> {
  return async (...args) => {
    const storages = workStorages();
    assertUncached(storages, "accessFor");
    const access = await accessFor(...args);
    return access && storages.length > 0 ? withUncachedMethods(access, storages) : access;
  };
}

function withUncachedMethods(access: Access, storages: WorkStorage[]): Access {
  const methods = access as unknown as Record<string, unknown>;
  for (const [name, method] of Object.entries(methods)) {
    if (typeof method !== "function") continue;
    const call = `access.${name}`;
    methods[name] = (...values: unknown[]): unknown => {
      assertUncached(storages, call);
      const result: unknown = Reflect.apply(method, access, values);
      return name === "within" ? withUncachedMethods(result as Access, storages) : result;
    };
  }
  return access;
}

/** A cache would give one caller's rows to the next. */
export function assertUncachedQuery(): void {
  assertUncached(workStorages(), "access.db");
}
