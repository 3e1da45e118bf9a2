import { publishWorkStorages, type WorkStorage } from "../../server/access/next-cache.ts";

/** The module in which Next.js keeps the kind of the running work, and its export: from 15, and in 14. */
const STORAGES = [
  ["work-unit-async-storage.external.js", "workUnitAsyncStorage"],
  ["static-generation-async-storage.external.js", "staticGenerationAsyncStorage"],
] as const;

/**
 * Lets `accessFor` tell that it runs inside a cached function. No import of that module builds on
 * every version, so this looks among those that the server has loaded. Next.js never bundles them.
 */
export function noticeCaches(): void {
  const { cache } = process.getBuiltinModule("node:module").createRequire(process.execPath);
  const loaded = Object.keys(cache);
  const storages = STORAGES.flatMap(([file, name]) =>
    loaded
      .filter((it) => it.endsWith(file))
      .flatMap((it) => (cache[it]!.exports as Record<string, WorkStorage | undefined>)[name] ?? []),
  );
  publishWorkStorages(storages);
}
