// A TypeScript loader has a thread and memory of its own, which no app in production has.
import path from "node:path";
import { build, type Plugin } from "esbuild";

/** Leaves built packages where they are installed. */
const sourcesOnly: Plugin = {
  name: "sources-only",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, async ({ path: name, kind, resolveDir, pluginData }) => {
      if (pluginData || name.startsWith("@app/")) return undefined;
      const found = await bundler.resolve(name, { kind, resolveDir, pluginData: true });
      return { path: found.path, errors: found.errors, external: true };
    });
  },
};

/** Writes a program that runs these modules of the benchmarks in order, and gives its path. */
export async function compiled(folder: string, ...modules: string[]): Promise<string> {
  const outfile = path.join(folder, `${modules[0]}.mjs`);
  const contents = modules.map((name) => `await import("./${name}.ts");`).join("\n");
  await build({
    stdin: { contents, resolveDir: "packages/bench/src" },
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    conditions: [],
    plugins: [sourcesOnly],
  });
  return outfile;
}
