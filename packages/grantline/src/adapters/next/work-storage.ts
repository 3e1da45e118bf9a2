import { publishWorkStorages, type WorkStorage } from "../../server/access/next-cache.ts";
import { loadedModules } from "../loaded-modules.ts";

/** Where Next.js keeps the kind of the running work: from 15, and in 14. */
const STORAGES = [
  [/\/work-unit-async-storage\.external\.js$/, "workUnitAsyncStorage"],
  [/\/static-generation-async-storage\.external\.js$/, "staticGenerationAsyncStorage"],
] as const;

/**
 * Lets `accessFor` tell that it runs inside a cached function. No import of that module builds on
 * every version, so this looks among those that the server has loaded. Next.js never bundles them.
 */
export function noticeCaches(): void {
  const storages = STORAGES.flatMap(([path, name]) =>
    loadedModules(path).flatMap(
      (it) => (it as Record<string, WorkStorage | undefined>)[name] ?? [],
    ),
  );
  publishWorkStorages(storages);
}
