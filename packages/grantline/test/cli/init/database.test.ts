import { readdirSync, readFileSync, rmSync } from "node:fs";
import { migrate } from "@app/db/setup";
import { expect, test } from "vitest";
import { emptyDatabase, sql } from "../../../../db/test/support/database.ts";
import { appWith, bare, teamsWith } from "./apps.ts";

const MIGRATION = readFileSync("packages/grantline/templates/migration.sql", "utf8");
const RULES = `CREATE TABLE casbin_rule (id SERIAL PRIMARY KEY, ptype VARCHAR(100) NOT NULL,
  v0 TEXT, v1 TEXT, v2 TEXT, v3 TEXT, v4 TEXT, v5 TEXT)`;

async function initialized(files = {}) {
  const url = await emptyDatabase();
  await migrate(url, "apps/invoices/prisma/migrations");
  const app = appWith({ ".env": `DATABASE_URL="${url}"`, ...files });
  await app.init();
  return { app, url };
}

const failure = (message) => ({ code: 2, err: expect.stringContaining(message) });

test("an existing casbin_rule keeps its rows, which grant nothing, and its denies still deny", async () => {
  const { app, url } = await initialized();
  await sql(
    url,
    `${RULES}; INSERT INTO casbin_rule (ptype, v0, v1, v2, v3) VALUES
    ('p', 'u-clerk', 'invoices', 'list', NULL), ('g', 'u-clerk', 'admin', NULL, NULL),
    ('p', 'u-owner', 'projects', 'list', 'deny')`,
  );
  const rows = () =>
    sql(url, "SELECT id, ptype, v0, v1, v2, v3, v4, v5 FROM casbin_rule WHERE id <= 3 ORDER BY id");
  const before = await rows();
  await app.generate();
  expect(await app.cli("bootstrap", "u-owner")).toMatchObject(failure("Run: grantline migrate"));
  expect(await app.cli("list-policy")).toMatchObject(failure("Run: grantline migrate"));
  expect((await app.cli("migrate")).out).toMatch(/^Applied \d+_grantline/);
  expect((await app.cli("migrate")).out).toContain("up to date");
  expect(await app.cli("bootstrap", "nobody")).toMatchObject(
    failure('no user with the id "nobody"'),
  );
  expect((await app.cli("bootstrap", "u-owner")).out).toMatch(
    /starter policy[^]*3 rows in another format/,
  );
  expect(await rows()).toEqual(before);

  const allows = async (...check) => (await app.cli("explain", ...check)).code === 0;
  expect([
    await allows("u-owner", "list", "invoices"),
    await allows("u-owner", "list", "projects"),
    await allows("u-clerk", "list", "invoices"),
  ]).toEqual([true, false, false]);

  await sql(url, "DELETE FROM casbin_rule WHERE v0 = 'role:member'");
  await app.cli("bootstrap", "u-clerk");
  expect(await allows("u-clerk", "list", "invoices")).toBe(true);
  expect(await sql(url, "SELECT FROM casbin_rule WHERE v0 = 'role:member'")).toEqual([]);
});

test("what the app logs stays out of an export", async () => {
  const client = readFileSync("apps/invoices/src/server/db.ts", "utf8");
  const { app } = await initialized({
    "src/server/db.ts": client.replace("PrismaClient({", `PrismaClient({ log: ["query"],`),
  });
  await app.generate();
  await app.cli("migrate");
  await app.cli("bootstrap", "u-owner");
  const { out, err } = await app.run("export");
  expect(out).toContain("role:admin");
  expect([out, err].map((text) => text.includes("prisma:query"))).toEqual([false, true]);
  expect(JSON.parse((await app.run("lint", "--json")).out)).toBeTypeOf("object");
});

test("a rule table with narrow columns is named as the cause", async () => {
  const { app, url } = await initialized();
  await sql(url, RULES.replace("v4 TEXT", "v4 VARCHAR(20)"));
  await app.generate();
  await app.cli("migrate");
  expect(await app.cli("bootstrap", "u-owner")).toMatchObject(failure("v0 to v5 to TEXT"));
  expect(await sql(url, "SELECT FROM casbin_rule")).toEqual([]);
});

test("with tenants, an admin can be appointed in one, and finds only its people", async () => {
  const schema = readFileSync("apps/invoices/prisma/schema.prisma", "utf8");
  const url = await emptyDatabase();
  await migrate(url, "apps/invoices/prisma/migrations");
  await sql(
    url,
    `ALTER TABLE "User" ADD "orgId" TEXT; UPDATE "User" SET "orgId" = 'of-' || id;
    CREATE TABLE "Org" AS SELECT "orgId" AS id FROM "User"`,
  );
  const app = appWith({
    ".env": `DATABASE_URL="${url}"`,
    "prisma/schema.prisma": schema.replace(
      "model User {",
      `model Org {
        id String @id
        users User[]
      }
      model User {
        orgId String
        org Org @relation(fields: [orgId], references: [id])`,
    ),
  });
  await app.init("--tenant-field", "orgId");
  expect((await app.init()).out).toContain("There is nothing to add.");
  await app.generate();
  await app.cli("migrate");
  await app.cli("bootstrap", "u-owner");
  expect(await app.cli("bootstrap", "u-clerk", "--tenant", "Beta")).toMatchObject(
    failure('no tenant with the id "Beta"'),
  );
  await app.cli("bootstrap", "u-clerk", "--tenant", "of-u-clerk");
  const found = await app.evaluate(`
    import { grantline } from "./src/authz/grantline";
    import { people } from "./src/authz/people";
    const search = async (userId, text) =>
      (await people.search(text, await grantline.accessFor({ userId }))).map(({ id }) => id).sort();
    export default Promise.all([
      search("u-owner", "demo"), search("u-clerk", "demo"), search("u-clerk", "Demo Owner"),
    ]);`);
  expect(found).toEqual([["u-clerk", "u-owner"], ["u-clerk"], []]);
});

test("with teams and seats, the starter lets in whom the seats do, and no further", async () => {
  const url = await emptyDatabase();
  await sql(
    url,
    `CREATE TYPE "Rank" AS ENUM ('ADMIN', 'COOK', 'GUEST', 'INVITED');
    CREATE TABLE "User" (uid text PRIMARY KEY, email text NOT NULL, disabled boolean NOT NULL);
    CREATE TABLE "Team" (id text PRIMARY KEY, "deletedAt" timestamp(3));
    CREATE TABLE "Seat" ("userId" text, "teamId" text, role "Rank", "blockedAt" timestamp(3));
    CREATE TABLE "Recipe" (id text PRIMARY KEY, "accessCode" text, "teamId" text, "createdBy" text);
    CREATE TABLE "Step" (id text PRIMARY KEY, "recipeId" text);
    INSERT INTO "User" SELECT id, id, id = 'disabled' FROM unnest(
      '{root,manager,cook,admin,guest,invited,blocked,disabled,gone,left}'::text[]) id;
    INSERT INTO "Team" VALUES ('a', NULL), ('b', NULL), ('c', now());
    INSERT INTO "Seat" VALUES ('cook', 'a', 'COOK', NULL), ('admin', 'a', 'ADMIN', NULL),
      ('guest', 'a', 'GUEST', NULL), ('invited', 'a', 'INVITED', NULL), ('gone', 'c', 'COOK', NULL),
      ('blocked', 'a', 'COOK', now()), ('disabled', 'a', 'COOK', NULL);
    INSERT INTO "Recipe" VALUES ('soup', '1234', 'a', 'left'), ('pie', NULL, 'b', 'cook'),
      ('jam', NULL, 'c', 'gone'), ('own', NULL, NULL, 'left');
    INSERT INTO "Step" VALUES ('stir', 'soup'), ('bake', 'pie')`,
  );
  const app = bare(teamsWith("String"), { "prisma/migrations": null }, { DATABASE_URL: url });
  await app.init("--tenant-model", "Team");
  await app.generate();
  await app.cli("migrate");
  expect(await app.cli("bootstrap", "root")).toMatchObject({ code: 0, err: "" });
  expect((await app.cli("bootstrap", "manager", "--tenant", "a")).out).toContain("role manager");

  const seen = await app.evaluate(`
    import { grantline } from "./src/authz/grantline";
    async function seenBy(userId, tenant) {
      const access = await grantline.accessFor({ userId, tenant });
      if (!access) return "signed out";
      const { recipe, step, user } = access.db;
      const rows = [...(await recipe.findMany()), ...(await step.findMany()), ...(await user.findMany())];
      const manages = access.can("manage", "policy") ? ["manages"] : [];
      return [...rows.map((it) => it.accessCode ?? it.id ?? it.uid), ...manages].join();
    }
    export default Promise.all([
      ["cook"], ["cook", "b"], ["admin"], ["manager", "a"], ["manager", "b"], ["guest"], ["invited"],
      ["blocked"], ["disabled"], ["gone"], ["left", "a"], ["left"],
    ].map(async (who) => [who.join(" in "), await seenBy(...who)])).then(Object.fromEntries);`);
  expect(seen).toEqual({
    cook: "soup,stir",
    "cook in b": "",
    admin: "soup,stir",
    "manager in a": "soup,stir,manages",
    "manager in b": "",
    guest: "",
    invited: "",
    blocked: "",
    disabled: "signed out",
    gone: "",
    "left in a": "",
    left: "own",
  });
});

test("the migration completes what db push began, and runs twice with no loss", async () => {
  const url = await emptyDatabase();
  for (const [table] of MIGRATION.matchAll(/^CREATE TABLE[^;]+;/gm)) await sql(url, table);
  for (const subject of ["a", "b"]) {
    await sql(url, MIGRATION);
    await sql(url, "INSERT INTO casbin_rule (ptype, v0) VALUES ('g', $1)", [subject]);
  }
  expect(
    await sql(url, "SELECT revision, rule->>'v0' AS v0 FROM grantline_change ORDER BY id"),
  ).toEqual([
    { revision: 1, v0: "a" },
    { revision: 2, v0: "b" },
  ]);
});

test.each(["migrate", "init"])(
  "%s brings the second migration to an app with the first",
  async (command) => {
    const { app, url } = await initialized();
    const folder = `${app.root}/prisma/migrations`;
    const second = readdirSync(folder).find((name) => name.endsWith("_grantline_2"));
    const text = app.read(`prisma/migrations/${second}/migration.sql`);
    rmSync(`${folder}/${second}`, { recursive: true });
    await migrate(url, folder);
    await app.generate();
    const complaint = async () => (await app.cli("list-policy")).err;
    expect(await complaint()).toMatch(/second migration is missing.*Run: grantline migrate/);

    const { out } = await app.cli(command);
    expect(out).toContain(`${second}/migration.sql`);
    expect(command === "init" ? (await app.cli("migrate")).out : out).toContain(
      `Applied ${second}.`,
    );
    expect(await complaint()).not.toContain("migration");
    // The demo has the same one.
    expect(readFileSync("prisma/migrations/20261221000000_grantline_2/migration.sql", "utf8")).toBe(
      text,
    );
  },
);

test("migrate installs triggers that are gone, though the history lists their migration", async () => {
  const { app, url } = await initialized();
  await app.generate();
  await app.cli("migrate");
  await sql(url, "DROP FUNCTION grantline_record_changes CASCADE; DELETE FROM grantline_head");
  expect(await app.cli("bootstrap", "u-owner")).toMatchObject(failure("Run: grantline migrate"));
  expect((await app.cli("migrate")).out).toContain("triggers again");
  expect(await app.cli("bootstrap", "u-owner")).toMatchObject({ code: 0, err: "" });
  expect((await app.cli("migrate")).out).toContain("up to date");
});

test("beside a rule table with BigInt ids, the audit log's model gets them too", async () => {
  const schema = readFileSync("apps/invoices/prisma/schema.prisma", "utf8");
  const columns = [0, 1, 2, 3, 4, 5].map((at) => `  v${at} String?\n`).join("");
  const rules = `model CasbinRule {\n  id BigInt @id\n  ptype String\n${columns}  @@map("casbin_rule")\n}\n`;
  const app = appWith({ "prisma/schema.prisma": `${schema}\n${rules}` });
  await app.init();
  expect(app.read("prisma/schema.prisma")).toMatch(/^ +rule +BigInt\?/m);
});

test("migrate names what stands in its way", async () => {
  const { app, url } = await initialized({ "prisma/migrations/1_casbin/migration.sql": RULES });
  expect(await app.cli("migrate")).toMatchObject(failure("Apply 1_casbin first"));
  await sql(url, RULES.replace("v5 TEXT", "v5 TEXT NOT NULL"));
  expect(await app.cli("migrate")).toMatchObject(failure("v0 to v5 that may be NULL"));
  expect(await sql(url, "SELECT to_regclass('grantline_head') AS head")).toEqual([{ head: null }]);
  expect(await app.cli("migrate", "--url", "mysql://localhost/a")).toMatchObject(
    failure("only PostgreSQL"),
  );
  expect(await appWith().cli("migrate")).toMatchObject(failure("Run: grantline init"));
  expect(await appWith().cli("export")).toMatchObject(failure("no grantline.config.ts here"));
});

test("in another schema, migrate says how the app can find the tables", async () => {
  const url = `${await emptyDatabase()}?schema=billing`;
  await sql(url, "CREATE SCHEMA billing");
  const app = appWith({}, { DATABASE_URL: url });
  await app.init();
  const [, advice] = /add (\S+) to your app's URL/.exec((await app.cli("migrate")).err);
  expect(await sql(url + advice, "SELECT format FROM grantline_head")).toEqual([{ format: 1 }]);
});
