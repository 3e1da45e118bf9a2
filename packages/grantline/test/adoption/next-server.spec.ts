import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { follow, test } from "./existing-app.ts";
import { guideBlocks, sh } from "./outside.ts";
import { write } from "./site.ts";

const FILES = {
  "src/app/cached/route.ts": `import { unstable_cache } from "next/cache";
import { connection } from "next/server";
import { grantline } from "@/authz/grantline";

const lists = async () => (await grantline.accessFor({ userId: "u-owner" }))!.can("list", "invoices");

async function cached() {
  "use cache";
  return lists().catch((error: Error) => error.message);
}

export async function GET() {
  await connection();
  const legacy = unstable_cache(() => lists().catch((error: Error) => error.message));
  return Response.json([await lists(), await cached(), await legacy()]);
}`,

  "src/app/api/feed/[trpc]/route.ts": `import { initTRPC } from "@trpc/server";
import { createHttpHandler } from "grantline/trpc";
import { guard } from "@/authz/guards";

const { router, procedure } = initTRPC.create();
const count = procedure.use(guard("list", "invoices")).subscription(async function* () {
  for (const word of ["one", "two", "three"])
    yield await new Promise((resolve) => setTimeout(resolve, 100, word));
});

export const GET = createHttpHandler({ router: router({ count }), endpoint: "/api/feed", createContext: () => ({}) });`,

  // With an instance of its own beside the shared one, as an app has that shares none.
  "src/app/refused/page.tsx": `import { connection } from "next/server";
import { grantline } from "@/authz/grantline";
import { grantline as unshared } from "@/authz/unshared";

export default async function Page() {
  await connection();
  for (const [instance, action] of [[grantline, "view"], [unshared, "manage"]] as const) {
    const access = await instance.accessFor({ userId: "u-clerk" });
    try {
      access!.require(action, "policy");
    } catch {}
  }
  return <p>Refused</p>;
}`,
};

test("with Cache Components, caches are refused, streams read the session, and a stop loses no audit entry", async ({
  app: { folder, baseURL, db, start, signIn },
}) => {
  writeFileSync(path.join(folder, "next.config.mjs"), "export default { cacheComponents: true };");
  await follow([guideBlocks[0]], folder);
  await sh(
    "npx grantline init && npx grantline migrate && npx grantline bootstrap u-owner",
    folder,
  );
  await follow(
    guideBlocks.filter(({ language }) => language === "diff"),
    folder,
  );
  const wiring = path.join(folder, "src/authz/grantline.ts");
  // Only the shutdown can write these entries.
  const patient = readFileSync(wiring, "utf8").replace(
    "    db,",
    "db, audit: { flushMs: 600_000 },",
  );
  const unshared = patient.replace(
    /export const grantline =.*/s,
    "export const grantline = create();",
  );
  write(folder, { ...FILES, "src/authz/grantline.ts": patient, "src/authz/unshared.ts": unshared });
  expect(await sh("npm run build", folder)).not.toMatch(/module not found/i);
  const server = await start();

  expect(await (await fetch(`${baseURL}/cached`)).json()).toEqual([
    true,
    expect.stringContaining('cannot run inside "use cache"'),
    expect.stringContaining("cannot run inside unstable_cache"),
  ]);

  const owner = await signIn("owner@example.com");
  await expect(owner.getByRole("listitem").getByRole("button").first()).toBeEnabled();
  await owner.goto("/admin/access");
  await expect(owner.getByRole("link", { name: "Matrix" })).toBeVisible();
  const events = await (await owner.request.get("/api/feed/count")).text();
  expect(events.match(/\b(one|two|three|error)\b/g)).toEqual(["one", "two", "three"]);
  await owner.context().close();

  expect(await (await fetch(`${baseURL}/refused`)).text()).toContain("Refused");
  server.kill("SIGTERM");
  await expect.poll(() => server.exitCode).toBe(143);
  const { rows } = await db.query(
    "SELECT action FROM grantline_decision WHERE NOT allowed ORDER BY action",
  );
  expect(rows).toEqual([{ action: "manage" }, { action: "view" }]);
});
