// Next.js's own start-up, which must come before its other modules.
import "next/dist/server/node-environment-baseline.js";
import { createNextGuards } from "grantline/next";
import { unstable_cache } from "next/cache.js";
import { workUnitAsyncStorage } from "next/dist/server/app-render/work-unit-async-storage.external.js";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { accessOf, allow, apply, grantline } from "../../fixture/app.ts";

beforeEach(() => apply(allow("ann", "list", "docs")));

const lists = async () => (await accessOf("ann")).can("list", "docs");
const inside = (type, work) => workUnitAsyncStorage.run({ type }, work);

test("accessFor is refused inside a shared cache, and nowhere else", async () => {
  await expect(inside("cache", lists)).rejects.toThrow('accessFor cannot run inside "use cache"');
  expect([await inside("request", lists), await inside("private-cache", lists)]).toEqual([
    true,
    true,
  ]);
});

test("inside unstable_cache, so is an access that was made outside", async () => {
  // With no server, Next.js looks here for the place to keep results.
  vi.stubGlobal("__incrementalCache", {
    generateCacheKey: async (key) => key,
    generateSimpleCacheKey: async (key) => key,
    get: async () => null,
    set: async () => undefined,
  });
  onTestFinished(() => vi.unstubAllGlobals());
  const access = await accessOf("ann");
  await expect(unstable_cache(lists)()).rejects.toThrow(
    "accessFor cannot run inside unstable_cache",
  );
  await expect(unstable_cache(async () => access.can("list", "docs"))()).rejects.toThrow(
    "access.can cannot run inside unstable_cache",
  );
  const { doc } = access.db;
  await expect(unstable_cache(() => doc.findMany())()).rejects.toThrow(
    "access.db cannot run inside unstable_cache",
  );
  expect(access.can("list", "docs")).toBe(true);
});

test("grantline/next finds the cache on a release that keeps its storage off globalThis", async () => {
  const key = Object.getOwnPropertySymbols(globalThis).find((it) =>
    it.description?.startsWith("@next/work-unit-async-storage"),
  );
  delete globalThis[key];
  onTestFinished(() => void (globalThis[key] = workUnitAsyncStorage));
  createNextGuards(grantline, { userId: async () => "ann", signInPath: "/" });
  await expect(inside("cache", lists)).rejects.toThrow("cannot run inside");
});
