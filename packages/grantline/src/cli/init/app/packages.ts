import { existsSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { foldersAbove } from "../prisma-config.ts";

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

interface Manifest {
  version: string;
  engines?: { node?: string };
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean } | undefined>;
}

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Manifest;
}

const hasManifest = (folder: string): boolean => existsSync(path.join(folder, "package.json"));

export function dependenciesOf(root: string): Record<string, string> {
  if (!hasManifest(root)) throw new Error("There is no package.json here. Run this in your app.");
  const { dependencies, devDependencies } = manifestIn(root);
  return { ...dependencies, ...devDependencies };
}

/** The first of these names that is in the folder or above it. */
function nearest(folder: string, names: readonly string[]): string | undefined {
  return [folder, ...foldersAbove(folder)]
    .flatMap((it) => names.map((name) => path.join(it, name)))
    .find(existsSync);
}

/** The folder of a package, as a module in one of these folders would find it. */
export function installedIn(folders: readonly string[], name: string): string | undefined {
  const manifest = folders
    .map((folder) => nearest(folder, [`node_modules/${name}/package.json`]))
    .find(Boolean);
  return manifest && realpathSync(path.dirname(manifest));
}

export function versionIn(folders: readonly string[], name: string): string | undefined {
  const folder = installedIn(folders, name);
  return folder && manifestIn(folder).version;
}

/** Before an install, it goes by the range in package.json. */
export function installedMajor(root: string, name: string): number | undefined {
  const version = versionIn([root], name) ?? (hasManifest(root) ? dependenciesOf(root)[name] : "");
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
