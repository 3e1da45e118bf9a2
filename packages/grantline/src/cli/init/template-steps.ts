import path from "node:path";
import type { AppLayout } from "./app/layout.ts";
import { creating, type Step } from "./steps.ts";
import { template } from "./templates.ts";
import { specifierOf } from "./text/source-text.ts";

/** The files that are the same in every app, but for the way to `folder`. */
export function templateSteps(
  { source, pages, hasCacheComponents }: AppLayout,
  folder: string,
): Step[] {
  const places: [name: string, base: string][] = [
    ["authz/guards.ts", folder],
    ["authz/access.tsx", folder],
    ["authz/client.tsx", folder],
    ["app/api/grantline/[trpc]/route.ts", path.join(source, "app")],
    ["app/admin/access/page.tsx", pages.folder],
    ["app/admin/access/policy-console.tsx", pages.folder],
  ];
  if (hasCacheComponents) places.push(["app/admin/access/loading.tsx", pages.folder]);
  return places.map(([name, base]) => {
    const file = path.join(base, ...name.split("/").slice(1));
    const toFolder = specifierOf(path.dirname(file), folder);
    const text = template(name).replace(/(\.\.\/)+authz(?=\/)/g, () => toFolder);
    return creating(
      file,
      hasCacheComponents && name.endsWith("access.tsx") ? suspending(text) : text,
    );
  });
}

/** Only with Cache Components, since under a boundary a refused page's status is 200. */
function suspending(access: string): string {
  const inner = access
    .replace("import { cache,", "import { cache, Suspense,")
    .replace(/(\/\*\*.*\n)export async function Access\b/, "async function AccessOfRequest");
  return `${inner}\n${template("authz/access-suspended.tsx")}`;
}
