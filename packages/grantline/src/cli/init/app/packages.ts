import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

export const ADAPTER = "casbin-prisma-adapter";

/** What the files that `init` writes import. The adapter turns on the second opinion. */
const NEEDED = [
  "grantline",
  "grantline-console",
  "@tanstack/react-query",
  "@trpc/client",
  "@trpc/server",
  ADAPTER,
  "zod",
];

const INSTALLERS = [
  ["pnpm-lock.yaml", "pnpm add"],
  ["pnpm-workspace.yaml", "pnpm add"],
  ["yarn.lock", "yarn add"],
  ["bun.lock", "bun add"],
  ["package-lock.json", "npm install"],
] as const;

type Manifest = Partial<Record<"dependencies" | "devDependencies", Record<string, string>>> & {
  version?: string;
};

function readManifest(file: string): Manifest {
  return JSON.parse(readFileSync(file, "utf8")) as Manifest;
}

export function dependenciesOf(root: string): Record<string, string> {
  const file = path.join(root, "package.json");
  if (!existsSync(file)) throw new Error("There is no package.json here. Run this in your app.");
  const { dependencies, devDependencies } = readManifest(file);
  return { ...dependencies, ...devDependencies };
}

/** The first of these names that is in the folder or above it. */
function nearest(folder: string, names: readonly string[]): string | undefined {
  const parent = path.dirname(folder);
  const here = names.map((name) => path.join(folder, name)).find(existsSync);
  return here ?? (parent === folder ? undefined : nearest(parent, names));
}

function rangeOf(root: string, name: string): string | undefined {
  return existsSync(path.join(root, "package.json")) ? dependenciesOf(root)[name] : undefined;
}

/** Before an install, it goes by the range in package.json. */
export function installedMajor(root: string, name: string): number | undefined {
  const manifest = nearest(root, [`node_modules/${name}/package.json`]);
  const version = manifest ? readManifest(manifest).version : rangeOf(root, name);
  const [, major] = /^[~^]?(\d+)/.exec(version ?? "") ?? [];
  return major === undefined ? undefined : Number(major);
}

/** The command that installs what the app lacks, if anything. */
export function installCommand(root: string): string | undefined {
  const installed = dependenciesOf(root);
  const missing = NEEDED.filter((name) => !(name in installed));
  if (missing.length === 0) return undefined;
  const lock = nearest(
    root,
    INSTALLERS.map(([name]) => name),
  );
  const [, command = "npm install"] = INSTALLERS.find(([name]) => lock?.endsWith(name)) ?? [];
  // Grantline's own packages are not on npm.
  const fromNpm = missing.filter((name) => !name.startsWith("grantline"));
  const tarballs = fromNpm.length < missing.length ? ["./vendor/grantline-*.tgz"] : [];
  const specs = fromNpm.map((name) => (name === ADAPTER ? adapterFor(root) : name));
  return [command, ...tarballs, ...specs].join(" ");
}

/** Its later releases have the same code, and name Prisma 7 as their peer. */
export function adapterFor(root: string): string {
  return installedMajor(root, "@prisma/client") === 6 ? `${ADAPTER}@~1.9.0` : ADAPTER;
}
