import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** A value that one of the app's modules exports. */
export interface Exported {
  file: string;
  /** `default` for the default export. */
  name: string;
}

/** What `init` finds in a Next.js app. */
export interface AppLayout {
  /** The folder that holds `app`. */
  source: string;
  missingPackages: string[];
  db: Exported | undefined;
  /** `authOptions` of next-auth 4, or `auth` of next-auth 5. */
  session: (Exported & { version: 4 | 5 }) | undefined;
}

const PACKAGES = [
  "grantline",
  "grantline-console",
  "@prisma/client",
  "@tanstack/react-query",
  "@trpc/client",
  "@trpc/server",
  "zod",
];

const NOT_SOURCE =
  /^(\.|(node_modules|generated|dist|build|public|scripts|e2e|_*tests?_*)$)|\.(d|test|spec)\.|^seed\./;

export function readLayout(root: string, dbFlag: string | undefined): AppLayout {
  const manifest = path.join(root, "package.json");
  if (!existsSync(manifest))
    throw new Error("There is no package.json here. Run this in your app.");
  // Next.js prefers `app` to `src/app`.
  const source = [root, path.join(root, "src")].find((it) => existsSync(path.join(it, "app")));
  if (!source) throw new Error("There is no app or src/app here. This needs Next.js's App Router.");
  if (!existsSync(path.join(root, "tsconfig.json")))
    throw new Error("There is no tsconfig.json here. This writes TypeScript.");

  const { dependencies, devDependencies } = JSON.parse(readFileSync(manifest, "utf8")) as Record<
    string,
    object | undefined
  >;
  const installed = { ...dependencies, ...devDependencies };
  const modules = modulesIn(root).map((file) => ({ file, text: readFileSync(file, "utf8") }));
  return {
    source,
    missingPackages: PACKAGES.filter((name) => !(name in installed)),
    db: dbFlag ? namedExport(root, dbFlag) : findDb(root, modules),
    session: findSession(modules),
  };
}

type Module = { file: string; text: string };

function modulesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return modulesIn(file);
      return entry.isFile() && file.endsWith(".ts") ? [file] : [];
    });
}

function namedExport(root: string, flag: string): Exported {
  const [name = "", exported] = flag.split("#");
  const file = path.resolve(root, name);
  if (!existsSync(file)) throw new Error(`--db names ${name}, which does not exist.`);
  const found = exported ?? clientExportIn(readFileSync(file, "utf8"));
  if (!found) throw new Error(`Name the client's export too, as in --db ${name}#prisma.`);
  return { file, name: found };
}

function clientExportIn(text: string): string | undefined {
  return (
    /^export\s+(?:const\s+|\{\s*)(db|prisma|prismaClient|client)\b/m.exec(text)?.[1] ??
    /^export\s+const\s+(\w+)[^;]*?new\s+PrismaClient\b/m.exec(text)?.[1] ??
    /^export\s+(default)\s/m.exec(text)?.[1]
  );
}

function findDb(root: string, modules: Module[]): Exported | undefined {
  const found = modules.flatMap(({ file, text }) => {
    const name = /new\s+PrismaClient\b/.test(text) && clientExportIn(text);
    return name ? [{ file, name }] : [];
  });
  if (found.length < 2) return found[0];
  // One of them could be a read replica, on which a revocation would come late.
  const names = found.map(({ file }) => path.relative(root, file)).join(", ");
  throw new Error(`There are several Prisma clients: ${names}. Name the primary's with --db.`);
}

function findSession(modules: Module[]): AppLayout["session"] {
  for (const { file, text } of modules.filter((it) => it.text.includes("next-auth"))) {
    const options = /^export\s+const\s+(authOptions|\w+(?=\s*:\s*(?:Next)?AuthOptions\b))/m.exec(
      text,
    );
    if (options) return { file, name: options[1]!, version: 4 };
    const exportsAuth = /^export\s+(?:const\s+)?\{(?:[^}]*,)?\s*auth\s*[,}]/m.test(text);
    if (exportsAuth && /\bNextAuth\(/.test(text)) return { file, name: "auth", version: 5 };
  }
  return undefined;
}
