/** The exports of each CommonJS module that the app has already loaded from a matching path. */
export function loadedModules(path: RegExp): unknown[] {
  // A bundler would try to follow an imported `createRequire`.
  const { cache } = process.getBuiltinModule("node:module").createRequire(process.execPath);
  return Object.entries(cache)
    .filter(([file]) => path.test(file.replaceAll("\\", "/")))
    .map(([, module]) => module?.exports as unknown);
}
