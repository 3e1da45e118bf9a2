// The README's steps, on Next.js 15, Prisma 6, zod 3 and next-auth 5, as create-t3-app scaffolds them.
import { appendFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { follow } from "./existing-app.ts";
import { applyDiff, readmeBlocks, sh } from "./outside.ts";
import { allowInConsole, envText, installAsAsked, test, write } from "./site.ts";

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

const ROOT_ROUTER = `+import { recipes } from "./routers/recipes";
 import { postRouter } from "~/server/api/routers/post";
 …
   post: postRouter,
+  recipes,`;

const FILES = {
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
  site: { baseURL, databaseUrl, db, start, newPage },
}) => {
  await sh(SCAFFOLD, outside);
  const folder = path.join(outside, "kitchen");
  const inApp = (name) => path.join(folder, name);
  for (const [name, diff] of Object.entries(OFFLINE)) applyDiff(inApp(name), diff);
  applyDiff(inApp("prisma/schema.prisma"), "     posts         Post[]\n+    seats Seat[]");
  appendFileSync(inApp("prisma/schema.prisma"), MODELS);
  const settings = {
    DATABASE_URL: databaseUrl,
    AUTH_URL: baseURL,
    AUTH_SECRET: crypto.randomUUID(),
    AUTH_DISCORD_ID: "unused",
    AUTH_DISCORD_SECRET: "unused",
  };
  // Prisma's install script would download native engines.
  write(folder, { ".npmrc": "ignore-scripts=true", ".env": envText(settings) });
  await db.query(TABLES);
  await sh("npm install @prisma/adapter-pg@6 && npx prisma generate", folder);
  const majorOf = (name) =>
    parseInt(JSON.parse(readFileSync(inApp(`node_modules/${name}/package.json`))).version);
  expect(["next", "prisma", "zod", "next-auth"].map(majorOf)).toEqual([15, 6, 3, 5]);

  const output = await follow(readmeBlocks, folder, { USER_ID: "chef", TEAM_ID: "north" });
  await installAsAsked(output, folder);
  applyDiff(inApp("src/server/api/root.ts"), ROOT_ROUTER);
  write(folder, FILES);
  expect(await sh("npm run build", folder)).not.toMatch(/warning/i);
  await start(folder);
  expect(await (await fetch(`${baseURL}/cached`)).text()).toContain("inside unstable_cache");

  async function open(value, url) {
    const page = await newPage();
    await page.context().addCookies([{ name: "authjs.session-token", value, url: baseURL }]);
    await page.goto(url);
    return page;
  }
  const [chef, cook] = [await open("chef", "/admin/access"), await open("cook", "/recipes")];
  await expect(cook.getByRole("listitem")).toHaveText([/Soup/, /Stew/]);
  await expect(cook.getByRole("button").first()).toBeDisabled();

  await allowInConsole(chef, "team-cook, delete recipes");
  await cook.getByRole("button").first().click();
  await expect(cook.getByRole("listitem")).toHaveText([/Stew/]);

  await db.query(`DELETE FROM "Seat" WHERE "userId" = 'cook'`);
  await expect(cook.getByRole("listitem")).toHaveCount(0);
});
