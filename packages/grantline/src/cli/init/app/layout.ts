import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Question } from "../question.ts";
import type { Chosen } from "./modules.ts";

/** Where things go in a Next.js app. */
export interface AppLayout {
  /** The folder that holds `app`. */
  source: string;
  /** The folder of a root layout, under which a page must be. */
  pages: Chosen<{ folder: string }>;
  hasCacheComponents: boolean;
  missingPackages: string[];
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

const WITHOUT_PAGES =
  "The checks, `access.db`, the guards for tRPC and Fastify, and `useCan` work there. Set them up by hand, as docs/server.md says. For the catalog that it would write, pass --dry-run --json.";

export function readLayout(root: string, layoutFlag: string | undefined): AppLayout {
  const manifest = path.join(root, "package.json");
  if (!existsSync(manifest))
    throw new Error("There is no package.json here. Run this in your app.");
  const { dependencies, devDependencies } = JSON.parse(readFileSync(manifest, "utf8")) as Record<
    string,
    object | undefined
  >;
  const installed = { ...dependencies, ...devDependencies };
  if (!("next" in installed))
    throw new Error(
      `This writes Next.js routes, and package.json has no Next.js. ${WITHOUT_PAGES}`,
    );
  // Next.js prefers `app` to `src/app`.
  const source = [root, path.join(root, "src")].find((it) => existsSync(path.join(it, "app")));
  if (!source)
    throw new Error(
      `There is no app or src/app, and this needs Next.js's App Router. ${WITHOUT_PAGES}`,
    );
  if (!existsSync(path.join(root, "tsconfig.json")))
    throw new Error("There is no tsconfig.json here. This writes TypeScript.");
  return {
    source,
    pages: folderForPages(root, path.join(source, "app"), layoutFlag),
    hasCacheComponents: readdirSync(root)
      .filter((name) => name.startsWith("next.config."))
      .some((name) =>
        /\bcacheComponents["']?\s*:\s*true/.test(readFileSync(path.join(root, name), "utf8")),
      ),
    missingPackages: PACKAGES.filter((name) => !(name in installed)),
  };
}

function folderForPages(root: string, app: string, flag: string | undefined): AppLayout["pages"] {
  if (flag !== undefined) {
    const folder = path.resolve(root, flag);
    if (path.relative(app, folder).startsWith("..") || !existsSync(folder))
      throw new Error(`--layout must name a folder in ${path.relative(root, app)}.`);
    return { folder, why: "--layout names it" };
  }
  const found = rootLayoutsIn(app);
  const withConsole = found.find((it) => existsSync(path.join(it, "admin/access")));
  if (withConsole) return { folder: withConsole, why: "the admin page is there already" };
  if (found.length === 0) return { folder: app, why: "the app has no root layout yet" };
  if (found.length === 1) return { folder: found[0]!, why: "it has the only root layout" };
  throw new Question(
    "The app has several root layouts. Under which does the admin page go?",
    found.map((it) => ({ flags: ["--layout", path.relative(root, it)], label: "" })),
  );
}

function rootLayoutsIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (entries.some(({ name }) => /^layout\.[jt]sx?$/.test(name))) return [folder];
  return entries
    .filter((it) => it.isDirectory() && !/^[_@]/.test(it.name))
    .flatMap(({ name }) => rootLayoutsIn(path.join(folder, name)));
}
