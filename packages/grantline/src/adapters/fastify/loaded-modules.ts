import { createRequire } from "node:module";

/** The exports of each CommonJS module that the app has already loaded from a matching path. */
export function loadedModules(path: RegExp): unknown[] {
  return Object.entries(createRequire(process.execPath).cache)
    .filter(([file]) => path.test(file.replaceAll("\\", "/")))
    .map(([, module]) => module?.exports as unknown);
}
