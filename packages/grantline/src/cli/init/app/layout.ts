import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Question } from "../question.ts";
import type { Chosen } from "./modules.ts";
import { dependenciesOf, installedMajor } from "./packages.ts";

export type RouterKind = "app" | "pages";

/** Where things go in a Next.js app. */
export interface AppLayout {
  /** The folder that holds `app`, `pages` or both. */
  source: string;
  routers: RouterKind[];
  /** The folder under which the admin page goes. In `app`, it has a root layout. */
  admin: Chosen<{ router: RouterKind; folder: string }>;
  nextMajor: number;
  hasCacheComponents: boolean;
}

const OLDEST_NEXT = 14;

const WITHOUT_PAGES =
  "The checks, `access.db`, the guards for tRPC and Fastify, and `useCan` work there. Set them up by hand, as docs/server.md says. For the catalog that it would write, pass --dry-run --json.";

export function readLayout(root: string, flags: { folder: string; layout?: string }): AppLayout {
  if (!("next" in dependenciesOf(root)))
    throw new Error(
      `This writes Next.js routes, and package.json has no Next.js. ${WITHOUT_PAGES}`,
    );
  const nextMajor = installedMajor(root, "next") ?? Infinity;
  if (nextMajor < OLDEST_NEXT)
    throw new Error(
      `This writes routes for Next.js ${OLDEST_NEXT} or later, and the app has ${nextMajor}. ${WITHOUT_PAGES}`,
    );
  const routersIn = (folder: string): RouterKind[] =>
    (["app", "pages"] as const).filter((it) => existsSync(path.join(folder, it)));
  // Next.js prefers the root to `src`.
  const source = [root, path.join(root, "src")].find((it) => routersIn(it).length > 0);
  if (!source) throw new Error(`There is no app or pages folder, here or in src. ${WITHOUT_PAGES}`);
  if (!existsSync(path.join(root, "tsconfig.json")))
    throw new Error("There is no tsconfig.json here. This writes TypeScript.");
  const routers = servedBy(path.join(source, flags.folder, "session.ts"), routersIn(source));
  return {
    source,
    routers,
    admin:
      flags.layout === undefined
        ? likelyPlace(root, source, routers)
        : namedPlace(root, source, routers, flags.layout),
    nextMajor,
    hasCacheComponents: readdirSync(root)
      .filter((name) => name.startsWith("next.config."))
      .some((name) =>
        /\bcacheComponents["']?\s*:\s*true/.test(readFileSync(path.join(root, name), "utf8")),
      ),
  };
}

/** A session module from an earlier run may read the session in one router alone. */
function servedBy(session: string, routers: RouterKind[]): RouterKind[] {
  if (routers.length < 2 || !existsSync(session)) return routers;
  const [, optional] = /(\??): PagesRequest\b/.exec(readFileSync(session, "utf8")) ?? [];
  return optional === undefined ? ["app"] : optional ? routers : ["pages"];
}

function namedPlace(
  root: string,
  source: string,
  routers: RouterKind[],
  flag: string,
): AppLayout["admin"] {
  const folder = path.resolve(root, flag);
  const [top] = path.relative(source, folder).split(path.sep);
  const router = routers.find((it) => it === top);
  if (router && existsSync(folder)) return { router, folder, why: "--layout names it" };
  const homes = routers.map((it) => path.relative(root, path.join(source, it)));
  throw new Error(`--layout must name a folder in ${homes.join(" or ")}.`);
}

function likelyPlace(root: string, source: string, routers: RouterKind[]): AppLayout["admin"] {
  const [app, pages] = [path.join(source, "app"), path.join(source, "pages")];
  const inPages = (why: string): AppLayout["admin"] => ({ router: "pages", folder: pages, why });
  const inApp = (folder: string, why: string): AppLayout["admin"] => ({
    router: "app",
    folder,
    why,
  });
  if (!routers.includes("app")) return inPages("the app has only the Pages Router");

  const found = rootLayoutsIn(app);
  const isThere = "the admin page is there already";
  const withConsole = found.find((it) => existsSync(path.join(it, "admin/access")));
  if (withConsole) return inApp(withConsole, isThere);
  if (existsSync(path.join(pages, "admin/access.tsx"))) return inPages(isThere);
  const hasPages = routers.includes("pages");
  if (found.length === 0)
    return hasPages
      ? inPages("app has no root layout")
      : inApp(app, "the app has no root layout yet");
  const otherwise = hasPages
    ? `. For the Pages Router, pass --layout ${path.relative(root, pages)}`
    : "";
  if (found.length === 1) return inApp(found[0]!, `it has the only root layout${otherwise}`);
  throw new Question(
    "The app has several root layouts. Under which does the admin page go?",
    [...found, ...(hasPages ? [pages] : [])].map((it) => ({
      flags: ["--layout", path.relative(root, it)],
      label: "",
    })),
  );
}

function rootLayoutsIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (entries.some(({ name }) => /^layout\.[jt]sx?$/.test(name))) return [folder];
  return entries
    .filter((it) => it.isDirectory() && !/^[_@]/.test(it.name))
    .flatMap(({ name }) => rootLayoutsIn(path.join(folder, name)));
}

/** The URL of a file or a folder of either router. */
export function urlOf({ source }: AppLayout, file: string): string {
  const [, ...steps] = path
    .relative(source, file)
    .replace(/([\\/](page|index))?\.tsx?$/, "")
    .split(path.sep);
  return `/${steps.filter((it) => !it.startsWith("(")).join("/")}`;
}
