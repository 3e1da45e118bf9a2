import { existsSync } from "node:fs";
import path from "node:path";
import { createJiti } from "jiti";

/** Reads the app's `.env` files into the environment. As in Next.js, what is set already wins. */
export function loadEnvFiles(root: string): void {
  for (const name of [".env.local", ".env"]) {
    const file = path.join(root, name);
    if (existsSync(file)) process.loadEnvFile(file);
  }
}

/** Imports one of the app's TypeScript modules, with its path aliases, outside Next.js. */
export async function importFromApp<Module>(root: string, file: string): Promise<Module> {
  const jiti = createJiti(path.join(root, "package.json"), {
    jsx: true,
    tsconfigPaths: true,
    // jiti would transpile Prisma's runtime, which then fails on its way to reporting any error.
    nativeModules: ["@prisma/client"],
    virtualModules: { "server-only": {} },
  });
  try {
    return await jiti.import<Module>(path.resolve(root, file));
  } catch (cause) {
    throw new Error(`${file} cannot be loaded: ${(cause as Error).message}`, { cause });
  }
}
