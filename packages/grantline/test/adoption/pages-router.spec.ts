// The Pages Router, alone and beside the App Router, at the lower end of each range of versions.
import { expect } from "@playwright/test";
import { addMember, follow, statusOfDelete, test } from "./existing-app.ts";
import { guideBlocks, sh } from "./outside.ts";
import { APP_ROUTER_PART, GUARDED_PAGES, inInvoices, PAGES_APP } from "./pages-router-app.ts";
import { allowInConsole, expectSecondOpinion, init, write } from "./site.ts";

const all = (version, ...names) => Object.fromEntries(names.map((name) => [name, version]));

const OLDEST = {
  next: "14.2.0",
  ...all("18.2.0", "react", "react-dom"),
  ...all("6.19.0", "prisma", "@prisma/client", "@prisma/adapter-pg"),
  ...all("11.4.3", "@trpc/server", "@trpc/client", "@trpc/react-query"),
  "@tanstack/react-query": "5.80.3",
  "@types/react": "18.2.79",
  typescript: "5.7.2",
  zod: "3.25.76",
};

const REACT_19 = { ...all("19.0.0", "react", "react-dom"), typescript: "5.9.3" };

const STACKS = [
  { name: "Next.js 14.2, React 18.2, Prisma 6.19, zod 3.25, tRPC 11.4", versions: OLDEST, tag: [] },
  { name: "Next.js 14.2", versions: OLDEST, isMixed: true },
  { name: "Next.js 15.0, React 19.0", versions: { ...REACT_19, next: "15.0.4" }, isMixed: true },
  { name: "Next.js 16.0", versions: { next: "16.0.0" }, isMixed: true },
  { name: "the newest versions", versions: {} },
];

/** On a driver adapter, since a closed network cannot fetch its native engine. */
const PRISMA_6 = {
  ".npmrc": "ignore-scripts=true",
  "prisma.config.ts": null,
  "prisma/schema.prisma": inInvoices("prisma/schema.prisma")
    .replace(/"prisma-client"[^}]*/, `"prisma-client-js"\n  engineType = "client"\n`)
    .replace(`"postgresql"`, `$&\n  url = env("DATABASE_URL")`),
  "src/server/db.ts": inInvoices("src/server/db.ts").replace(/@\/generated[^"]*/, "@prisma/client"),
};

function variantOf({ versions, isMixed }) {
  const { dependencies, devDependencies, ...manifest } = JSON.parse(inInvoices("package.json"));
  const { vitest: _, ...rest } = { ...dependencies, ...devDependencies, ...versions };
  return {
    ...PAGES_APP,
    ...(versions.prisma && PRISMA_6),
    ...(isMixed && { "src/app/layout.tsx": "" }),
    "package.json": { ...manifest, dependencies: rest },
    "vitest.config.ts": null,
  };
}

for (const { name, tag = "@stacks", ...stack } of STACKS) {
  test.describe(() => {
    test.use({ variant: variantOf(stack) });
    test(`${stack.isMixed ? "both routers" : "the Pages Router"} on ${name}`, { tag }, ({ app }) =>
      adopt(app, stack.isMixed),
    );
  });
}

async function adopt({ folder, baseURL, start, signIn, newPage }, isMixed) {
  await follow([guideBlocks[0]], folder);
  expect(await init(folder)).toMatch(isMixed ? /Layout: +src\/app/ : /Layout: +src\/pages/);
  await sh("npx grantline migrate && npx grantline bootstrap u-owner", folder);
  await follow([guideBlocks.find(({ target }) => target === "src/server/router.ts")], folder);
  write(folder, { ...GUARDED_PAGES, ...(isMixed && APP_ROUTER_PART) });
  expect(await sh("npm run build", folder)).not.toMatch(/warning|module not found/i);
  const server = await start();

  const stranger = await newPage();
  await stranger.goto("/invoices/2");
  await expect(stranger).toHaveURL(/\/api\/auth\/signin/);
  expect((await stranger.request.get("/api/titles")).status()).toBe(401);

  const [owner, clerk] = [await signIn("owner@example.com"), await signIn("clerk@example.com")];
  const statusOf = async (url) => (await clerk.request.get(url)).status();
  await expect(owner.getByRole("listitem").getByRole("button").first()).toBeEnabled();
  expect(await (await owner.request.get("/invoices/2")).text()).toContain("Scaffolding can go");
  expect([await statusOf("/invoices/2"), await statusOf("/api/titles")]).toEqual([403, 403]);
  expect(await statusOf("/api/grantline/admin.overview")).toBe(403);
  // With no 403 page, the App Router falls back on its 404 page.
  if (isMixed) expect(await statusOf("/report")).toBe(404);
  await clerk.getByRole("link", { name: "Second" }).click();
  await expect(clerk.getByText("You do not have permission to see invoices.")).toBeVisible();

  await addMember(owner, "Demo Clerk");
  await expect(clerk.getByRole("heading")).toHaveText("Scaffolding stays");
  expect(await (await clerk.request.get("/api/titles")).json()).toEqual(["Scaffolding", "Tiles"]);
  expect([await statusOf("/invoices/1"), await statusOfDelete(clerk, 2)]).toEqual([404, 403]);

  await clerk.goto("/");
  const remove = clerk.getByRole("listitem").getByRole("button").first();
  await expect(remove).toBeDisabled();
  await allowInConsole(owner, "member, delete invoices");
  await expect(remove).toBeEnabled();
  await expectSecondOpinion(owner, () => statusOf("/api/titles"));

  if (isMixed) {
    expect(await (await clerk.request.get("/report")).text()).toContain("2 invoices");
    expect(await (await fetch(`${baseURL}/cached`)).text()).toContain("inside unstable_cache");
  }
  // Open pages must not hold the server up.
  server.kill("SIGTERM");
  await expect.poll(() => server.exitCode ?? server.signalCode).not.toBeNull();
}
