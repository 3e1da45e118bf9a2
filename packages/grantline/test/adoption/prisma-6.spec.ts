import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { ROOT, sh, test } from "./outside.ts";

const SHOP = path.join(ROOT, "packages/grantline/test/fixture/shop");
const inShop = (file) => readFileSync(path.join(SHOP, file), "utf8");

const FILES = {
  "package.json": `{ "name": "shop", "private": true, "type": "module" }`,
  "schema.prisma": inShop("schema.prisma")
    .replace(`"prisma-client"`, `$&\n  engineType = "client"`)
    .replace(`"postgresql"`, `$&\n  url = env("DATABASE_URL")`),
  // Starting compares the generated models with the client's. It needs no database.
  "start.ts": `import { PrismaPg } from "@prisma/adapter-pg";
import { createGrantline } from "grantline/server";
import { catalog } from "./catalog.ts";
import { PrismaClient } from "./generated/prisma/client.ts";
const db = new PrismaClient({ adapter: new PrismaPg({}) });
await createGrantline({ catalog, db, users: { find: () => [] } }).close();
console.log("started");`,
};

test("Prisma 6.19 generates the same data model as Prisma 7", async ({ outside }) => {
  const folder = path.join(outside, "shop");
  mkdirSync(folder);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(path.join(folder, name), text);
  cpSync(path.join(SHOP, "catalog.ts"), path.join(folder, "catalog.ts"));

  // Prisma's install script would download native engines.
  const output = await sh(
    `npm --prefix ../grantline run -s pack -- .
     npm install --ignore-scripts ./grantline-[0-9]*.tgz prisma@6.19 @prisma/client@6.19 @prisma/adapter-pg@6.19
     npx prisma generate`,
    folder,
    { CHECKPOINT_DISABLE: "1" },
  );
  expect(output).toMatch(/Generated .*Prisma Client.* \(v?6\.19/);
  expect(readFileSync(path.join(folder, "generated/schema.ts"), "utf8")).toBe(
    inShop("generated/schema.ts"),
  );
  expect(await sh("npx jiti start.ts", folder)).toBe("started\n");
});
