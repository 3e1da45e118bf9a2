import path from "node:path";
import type { AppLayout, RouterKind } from "./app/layout.ts";
import { creating, type Step } from "./steps.ts";
import { template } from "./templates.ts";
import { specifierOf } from "./text/source-text.ts";

const PROVIDERS: Record<RouterKind, string[]> = {
  app: ["authz/access.tsx", "authz/client.tsx"],
  pages: ["authz/pages-access.tsx"],
};

const ENDPOINTS: Record<RouterKind, string> = {
  app: "app/api/grantline/[trpc]/route.ts",
  pages: "pages/api/grantline/[trpc].ts",
};

const ADMIN_PAGES: Record<RouterKind, string[]> = {
  app: ["app/admin/access/page.tsx", "app/admin/access/policy-console.tsx"],
  pages: ["pages/admin/access.tsx"],
};

/** The files that are the same in every app, but for the way to `folder`. */
export function templateSteps(layout: AppLayout, folder: string): Step[] {
  const { source, routers, admin, hasCacheComponents } = layout;
  const under = (base: string, names: string[]): [string, string][] =>
    names.map((name) => [name, path.join(base, ...name.split("/").slice(1))]);
  const loading = hasCacheComponents && admin.router === "app";
  return [
    ...under(folder, ["authz/endpoint.ts", ...routers.flatMap((it) => PROVIDERS[it])]),
    ...under(path.join(source, admin.router), [ENDPOINTS[admin.router]]),
    ...under(admin.folder, ADMIN_PAGES[admin.router]),
    ...under(admin.folder, loading ? ["app/admin/access/loading.tsx"] : []),
  ].map(([name, file]) => {
    const toFolder = specifierOf(path.dirname(file), folder);
    const text = template(name).replace(/(\.\.\/)+authz(?=\/)/g, () => toFolder);
    return creating(file, name === "authz/access.tsx" ? accessText(text, layout) : text);
  });
}

function accessText(text: string, { nextMajor, hasCacheComponents }: AppLayout): string {
  if (nextMajor < 15) {
    return text
      .replace(
        `{ connection } from "next/server"`,
        `{ unstable_noStore as noStore } from "next/cache"`,
      )
      .replace("await connection();", "noStore();");
  }
  if (!hasCacheComponents) return text;
  // Only with Cache Components, since under a boundary a refused page's status is 200.
  const inner = text
    .replace("import { cache,", "import { cache, Suspense,")
    .replace(/(\/\*\*.*\n)export async function Access\b/, "async function AccessOfRequest");
  return `${inner}\n${template("authz/access-suspended.tsx")}`;
}
