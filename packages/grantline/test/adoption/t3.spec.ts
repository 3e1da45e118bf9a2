// The oldest stack: Next.js 15, Prisma 6, zod 3 and next-auth 5, as create-t3-app scaffolds them.
import { spawn } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { freePort, startPostgres } from "@app/db/setup";
import { expect } from "@playwright/test";
import pg from "pg";
import { cell, dialog, publish, review, save } from "../../../../apps/web/test/support/console.ts";
import { follow } from "./existing-app.ts";
import { applyDiff, guideBlocks, sh, shellEnv, test } from "./outside.ts";

const SCAFFOLD = `npx -y create-t3-app@7.40.0 kitchen --CI --noGit --noInstall \
  --trpc --prisma --nextAuth --appRouter --eslint --dbProvider postgres`;

const MODELS = `
model Team {
  id      String   @id
  seats   Seat[]
  recipes Recipe[]
}

enum Rank {
  CHEF
  COOK
}

model Seat {
  userId String
  teamId String
  role   Rank
  user   User   @relation(fields: [userId], references: [id])
  team   Team   @relation(fields: [teamId], references: [id])

  @@id([userId, teamId])
}

model Recipe {
  id     Int    @id
  title  String
  teamId String
  team   Team   @relation(fields: [teamId], references: [id])
}`;

const TABLES = `
CREATE TYPE "Rank" AS ENUM ('CHEF', 'COOK');
CREATE TABLE "User" (id text PRIMARY KEY, name text, email text, "emailVerified" timestamp(3), image text);
CREATE TABLE "Session" (id text PRIMARY KEY, "sessionToken" text, "userId" text, expires timestamp(3));
CREATE TABLE "Post" (id int PRIMARY KEY, name text, "createdAt" timestamp(3), "updatedAt" timestamp(3), "createdById" text);
CREATE TABLE "Team" (id text PRIMARY KEY);
CREATE TABLE "Seat" ("userId" text, "teamId" text, role "Rank", PRIMARY KEY ("userId", "teamId"));
CREATE TABLE "Recipe" (id int PRIMARY KEY, title text, "teamId" text);
INSERT INTO "User" (id, name) VALUES ('chef', 'Chef'), ('cook', 'Cook');
INSERT INTO "Session" SELECT id, id, id, now() + '1 day' FROM "User";
INSERT INTO "Team" VALUES ('north'), ('south');
INSERT INTO "Seat" VALUES ('chef', 'north', 'CHEF'), ('cook', 'north', 'COOK');
INSERT INTO "Recipe" VALUES (1, 'Soup', 'north'), (2, 'Pie', 'south'), (3, 'Stew', 'north')`;

/** A closed network gives neither Prisma's native engine nor Google's font. */
const OFFLINE = {
  "prisma/schema.prisma": `     provider = "prisma-client-js"\n+    engineType = "client"`,
  "src/server/db.ts": `+import { PrismaPg } from "@prisma/adapter-pg";
 import { env } from "~/env";
 …
   new PrismaClient({
+    adapter: new PrismaPg({ connectionString: env.DATABASE_URL }),`,
  "src/app/layout.tsx": `-import { Geist } from "next/font/google";
 …
-const geist = Geist({
-  subsets: ["latin"],
-});
+const geist = { className: "" };`,
};

const EDITS = {
  "src/app/layout.tsx": `+import { Access } from "~/authz/access";
 import { TRPCReactProvider } from "~/trpc/react";
 …
-<TRPCReactProvider>{children}</TRPCReactProvider>
+<TRPCReactProvider><Access>{children}</Access></TRPCReactProvider>`,
  "src/server/api/root.ts": `+import { recipes } from "./routers/recipes";
 import { postRouter } from "~/server/api/routers/post";
 …
   post: postRouter,
+  recipes,`,
};

const FILES = {
  "src/server/api/routers/recipes.ts": `import { z } from "zod";
import { guard } from "~/authz/guards";
import { createTRPCRouter, protectedProcedure } from "~/server/api/trpc";

export const recipes = createTRPCRouter({
  list: protectedProcedure
    .use(guard("list", "recipes"))
    .query(({ ctx }) => ctx.access.db.recipe.findMany({ orderBy: { id: "asc" } })),
  remove: protectedProcedure
    .input(z.number())
    .use(guard("delete", "recipes", { id: ({ input }) => input }))
    .mutation(({ ctx, input: id }) => ctx.access.db.recipe.delete({ where: { id } })),
});`,
  "src/app/recipes/page.tsx": `"use client";

import { useCan } from "grantline/react";
import { api, type RouterOutputs } from "~/trpc/react";

function Recipe({ recipe }: { recipe: RouterOutputs["recipes"]["list"][number] }) {
  const { list } = api.useUtils().recipes;
  const { mutate } = api.recipes.remove.useMutation({ onSuccess: () => list.invalidate() });
  const canDelete = useCan("delete", "recipes", recipe);
  return <li>{recipe.title} <button disabled={!canDelete} onClick={() => mutate(recipe.id)}>Delete</button></li>;
}

export default function Page() {
  const { data, error } = api.recipes.list.useQuery(undefined, { retry: false });
  return error ? <p>{error.message}</p> : <ul>{data?.map((it) => <Recipe key={it.id} recipe={it} />)}</ul>;
}`,
  "src/app/cached/route.ts": `import { unstable_cache } from "next/cache";
import { connection } from "next/server";
import "~/authz/access";
import { grantline } from "~/authz/grantline";

export async function GET() {
  await connection();
  const ask = () => grantline.accessFor({ userId: "chef" }).then(() => "kept", String);
  return new Response(await unstable_cache(ask)());
}`,
};

test("a new create-t3-app with teams gets a filtered list, useCan and the console", async ({
  outside,
  browser,
}) => {
  await sh(SCAFFOLD, outside);
  const folder = path.join(outside, "kitchen");
  const inApp = (name) => path.join(folder, name);
  const edit = (diffs) => Object.entries(diffs).forEach(([name, it]) => applyDiff(inApp(name), it));
  edit(OFFLINE);
  applyDiff(inApp("prisma/schema.prisma"), "     posts         Post[]\n+    seats Seat[]");
  appendFileSync(inApp("prisma/schema.prisma"), MODELS);
  // Prisma's install script would download native engines.
  writeFileSync(inApp(".npmrc"), "ignore-scripts=true");

  const port = await freePort();
  const baseURL = `http://localhost:${port}`;
  const options = { password: crypto.randomUUID(), throwaway: true };
  const postgres = await startPostgres({ ...options, folder: path.join(outside, "postgres") });
  const db = new pg.Pool({ connectionString: postgres.url });
  let server;
  try {
    await db.query(TABLES);
    const settings = {
      DATABASE_URL: postgres.url,
      AUTH_URL: baseURL,
      AUTH_SECRET: options.password,
    };
    writeFileSync(
      inApp(".env"),
      Object.entries({ ...settings, AUTH_DISCORD_ID: "unused", AUTH_DISCORD_SECRET: "unused" })
        .map((pair) => pair.join("="))
        .join("\n"),
    );
    await sh("npm install @prisma/adapter-pg@6 && npx prisma generate", folder);
    const majorOf = (name) =>
      parseInt(JSON.parse(readFileSync(inApp(`node_modules/${name}/package.json`))).version);
    expect(["next", "prisma", "zod", "next-auth"].map(majorOf)).toEqual([15, 6, 3, 5]);

    await follow([guideBlocks[0]], folder);
    expect(await sh("! npx grantline init", folder)).toContain("--tenant-model Team");
    await sh(
      `npx grantline init --tenant-model Team
       npx grantline migrate
       npx grantline bootstrap chef --tenant north`,
      folder,
    );
    edit(EDITS);
    for (const [name, text] of Object.entries(FILES)) {
      mkdirSync(path.dirname(inApp(name)), { recursive: true });
      writeFileSync(inApp(name), text);
    }
    expect(await sh("npx prisma generate && npm run build", folder)).not.toMatch(/warning/i);
    const next = ["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", port];
    server = spawn(process.execPath, next, { cwd: folder, env: shellEnv, stdio: "ignore" });
    await expect.poll(() => fetch(baseURL).then(({ status }) => status, String)).toBe(200);
    expect(await (await fetch(`${baseURL}/cached`)).text()).toContain("inside unstable_cache");

    async function open(value, url) {
      const context = await browser.newContext({ baseURL });
      await context.addCookies([{ name: "authjs.session-token", value, url: baseURL }]);
      const page = await context.newPage();
      await page.goto(url);
      return page;
    }
    const [chef, cook] = [await open("chef", "/admin/access"), await open("cook", "/recipes")];
    await expect(cook.getByRole("listitem")).toHaveText([/Soup/, /Stew/]);
    await expect(cook.getByRole("button").first()).toBeDisabled();

    await cell(chef, "team-cook, delete recipes").click();
    await dialog(chef).getByRole("button", { name: "Allow", exact: true }).click();
    await save(chef, "Close");
    await review(chef);
    await publish(chef, "Cooks tidy up");
    await cook.getByRole("button").first().click();
    await expect(cook.getByRole("listitem")).toHaveText([/Stew/]);

    await db.query(`DELETE FROM "Seat" WHERE "userId" = 'cook'`);
    await expect(cook.getByRole("listitem")).toHaveCount(0);
  } finally {
    server?.kill("SIGKILL");
    await db.end();
    await postgres.stop();
  }
});
