import { readFileSync, writeFileSync } from "node:fs";
import { model } from "@app/authz";
import { describe, expect, test } from "vitest";
import { longTest, soak } from "../../../../db/test/support/soak.ts";
import { appWith, bare, HEADER, teamsWith } from "./apps.ts";

const SCHEMA = "prisma/schema.prisma";
const original = readFileSync(`apps/invoices/${SCHEMA}`, "utf8");

test("two loads of its modules share a Prisma client, and in production an instance", async () => {
  const sharing = async (NODE_ENV) => {
    const app = appWith({ "src/server/db.ts": null }, { NODE_ENV });
    await app.init();
    await app.generate();
    for (const name of ["db", "grantline"])
      writeFileSync(`${app.root}/src/authz/${name}-again.ts`, app.read(`src/authz/${name}.ts`));
    return app.evaluate(`import { db } from "./src/authz/db";
      import { db as dbAgain } from "./src/authz/db-again";
      import { grantline } from "./src/authz/grantline";
      import { grantline as again } from "./src/authz/grantline-again";
      export default [db === dbAgain, grantline === again];`);
  };
  expect(await sharing("production")).toEqual([true, true]);
  expect(await sharing("development")).toEqual([true, false]);
});

test("it lists what it writes, only adds, and changes nothing the second time", async () => {
  const app = appWith();
  const before = app.tree();
  const dry = await app.init("--dry-run");
  expect(dry.out).toContain(`model: "Invoice",`);
  expect(app.tree()).toEqual(before);

  const { code, out } = await app.run("init");
  expect(code).toBe(0);
  const after = app.tree();
  const touched = Object.keys(after).filter((name) => after[name] !== before[name]);
  expect(touched.filter((name) => !out.includes(name))).toEqual([]);
  expect(touched.filter((name) => name in before)).toEqual([SCHEMA]);
  expect(after[SCHEMA].startsWith(before[SCHEMA])).toBe(true);
  expect(after["src/authz/model.ts"]).toContain(model);

  writeFileSync(`${app.root}/src/authz/catalog.ts`, "// mine");
  const again = await app.init();
  expect(again.out).toMatch(/keep yours +src\/authz\/catalog.ts[^]*There is nothing to add/);
  expect(app.tree()).toEqual({ ...after, "src/authz/catalog.ts": "// mine" });
});

test("the demo has the models and the migration that it writes", async () => {
  const own = "prisma/migrations/20261221000000_grantline/migration.sql";
  const app = appWith({ [own]: readFileSync(own), [SCHEMA]: readFileSync(SCHEMA) });
  const { out } = await app.init("--dry-run", "--tenant-field", "workspaceId");
  expect(out).toContain(`has already ${own}`);
  expect(readFileSync(SCHEMA, "utf8")).toContain(
    readFileSync("packages/grantline/templates/grantline.prisma", "utf8"),
  );
});

test.each([
  [
    "MySQL",
    { [SCHEMA]: original.replace("postgresql", "mysql") },
    [],
    "database is mysql. Grantline supports only PostgreSQL",
  ],
  ["SQLite", { [SCHEMA]: original.replace("postgresql", "sqlite") }, [], "database is sqlite"],
  [
    "CockroachDB",
    { [SCHEMA]: original.replace("postgresql", "cockroachdb") },
    [],
    "database is cockroachdb",
  ],
  ["a broken schema", { [SCHEMA]: `${original}model Half {\n` }, [], "schema.prisma:"],
  ["no schema", { [SCHEMA]: null }, [], "There is no Prisma schema"],
  [
    "a clashing model",
    { [SCHEMA]: `${original}model CasbinRule {\n id Int @id\n}` },
    [],
    "already exists",
  ],
  ["no Next.js", { "package.json": `{ "dependencies": {} }` }, [], "package.json has no Next.js"],
  ["no router", { "src/app": null }, [], "There is no app or pages folder"],
  [
    "two clients",
    { "src/replica.ts": "export const db = new PrismaClient()" },
    [],
    "several Prisma clients",
  ],
  [
    "likely tenants",
    { [SCHEMA]: original.replace("amount ", "orgId String\n amount ") },
    [],
    "--tenant-field orgId  covers 1 model",
  ],
  [
    "a catalog whose tenant field it cannot read",
    {
      [SCHEMA]: original.replace("amount ", "orgId String\n amount "),
      "src/authz/catalog.ts": "const invoices = { tenant: TENANT_FIELD };",
    },
    [],
    "--tenant-field orgId  covers 1 model",
  ],
  ["JSON beside a write", {}, ["--json"], "goes with --dry-run"],
  ["a mistyped tenant", {}, ["--tenant-field", "projectid"], 'Did you mean "projectId"'],
  ["a mistyped model", {}, ["--models", "Invoce"], 'Did you mean "Invoice"'],
  ["a folder elsewhere", {}, ["--folder", "../up"], "one plain name"],
])("it refuses %s, and writes nothing", async (_, files, flags, message) => {
  const app = appWith(files);
  const before = app.tree();
  expect(await app.init(...flags)).toMatchObject({
    code: 2,
    err: expect.stringContaining(message),
  });
  expect(app.tree()).toEqual(before);
});

test("a CasbinRule model gains its missing lines, in the file's own line endings", async () => {
  const columns = [0, 1, 2, 3, 4, 5].map((at) => `  v${at} String?\n`).join("");
  const rules = `model Rule {\n  id Int @id\n  ptype String\n${columns}  @@map("casbin_rule")\n}\n`;
  const app = appWith({ [SCHEMA]: (original + rules).replaceAll("\n", "\r\n") });
  await app.init();
  const schema = app.read(SCHEMA);
  expect(schema).toContain(
    `"casbin_rule")\r\n  reason String?\r\n  source String?\r\n  @@index([v0])\r\n  @@index([v2])\r\n}`,
  );
  expect(schema).not.toMatch(/model CasbinRule|[^\r]\n/);
  expect((await app.init()).out).toContain("There is nothing to add.");
});

test("a schema folder gets a file of its own, and the migration comes last", async () => {
  const app = appWith({
    [SCHEMA]: null,
    "db/main.prisma": HEADER.replace(
      `"postgresql"`,
      `"postgresql"\n  schemas = ["public", "billing"]`,
    ),
    "db/models/user.prisma": `model User {\n id String @id\n @@schema("billing")\n}`,
    "history/29990101000000_later/migration.sql": "",
    "prisma.config.ts": `export default { schema: "db", migrations: { path: "history" } };`,
  });
  expect((await app.init()).out).toContain("history/29990101000001_grantline/migration.sql");
  expect(app.read("db/grantline.prisma").match(/@@schema\("public"\)/g)).toHaveLength(7);
});

test("an app from 0.1 keeps its catalog in zod, and gets no generator", async () => {
  const names = ["catalog", "policy", "grantline", "session", "people"];
  const app = appWith(Object.fromEntries(names.map((it) => [`src/authz/${it}.ts`, "record: z.a"])));
  expect(await app.init()).toMatchObject({ code: 0, out: expect.stringContaining("_grantline_2") });
  expect(app.read(SCHEMA)).not.toContain("generator grantline");
});

describe("what it writes compiles", () => {
  async function expectToCompile(app, ...flags) {
    const { out, err } = await app.init(...flags);
    expect(err).toBe("");
    const generated = () =>
      Object.entries(app.tree("src"))
        .find(([name]) => name.endsWith("generated/schema.ts"))[1]
        .replace(/,"fingerprint":"\w+"/g, "");
    const written = generated();
    await app.generate();
    expect(generated()).toBe(written);
    expect((await app.typecheck()).out).toBe("");
    return out;
  }

  longTest("with numeric ids, tenants, secrets and every type of column", async () => {
    const app = bare(`
      model Member {
        id Int @id
        email String
        passwordHash String
        orgId Int
        tags String[]
        key String
        banned Boolean?
        bannedUntil DateTime?
        classes Class[]
      }
      model Class {
        id String @id @db.Uuid
        orgId Int
        org Org @relation(fields: [orgId], references: [id])
        price Decimal
        size BigInt?
        extra Json?
        photo Bytes?
        ratio Float @db.Real
        days DateTime[]
        shape Unsupported("polygon")?
        ownerId Int?
        owner Member? @relation(fields: [ownerId], references: [id])
      }
      model Org {
        id Int @id
        classes Class[]
      }
      model Country {
        id String @id
      }
      model Chair {
        row Int
        orgId Int
        @@id([row, orgId])
      }`);
    writeFileSync(
      `${app.root}/src/usage.ts`,
      `import { db } from "./rights/db";
      import { grantline } from "./rights/grantline";
      const access = (await grantline.accessFor({ userId: "1" }))!;
      const rows = await db.class.findMany({ where: access.where("show", "classes") });
      rows.map((row) => access.mask("classes", row).price.toFixed(2));
      await db.class.findMany(access.query("classes", { where: { price: { gt: 1 } } }));
      await access.create("classes", { id: "a", price: 1.5, size: 2, extra: { a: 1 }, ratio: 1 });
      await access.update("classes", "a", { price: "2.50" });`,
    );
    const out = await expectToCompile(
      app,
      "--user-model",
      "Member",
      "--tenant-field",
      "orgId",
      "--folder",
      "rights",
    );
    expect(out).toContain("Country is not in the catalog: nothing ties it to one tenant");
    expect(app.read("src/rights/catalog.ts")).toContain(`secret: ["passwordHash", "key"]`);
    expect(app.read("src/rights/catalog.ts").match(/tenant: "orgId"/g)).toHaveLength(4);
    expect(app.read("src/rights/policy.ts")).toContain(`allow(["list", "show"], "chairs")`);
  });

  soak(test.skip, test).each([
    ["Int", "user.numericId"],
    ["BigInt", "definePolicy"],
    ["String @db.Uuid", "user.id"],
  ])("with a user's key of %s and another name, under a locale", async (type, inPolicy) => {
    const app = bare(
      `${teamsWith(type)}
      model Notification {
        id Int @id
        userId ${type}
        user User @relation(fields: [userId], references: [uid])
        parts Part[]
      }
      model Part {
        id Int @id
        notificationId Int
        notification Notification @relation(fields: [notificationId], references: [id])
      }`.replace("model User {", "model User {\n notifications Notification[]"),
      { "src/app/[lang]/layout.tsx": "export default () => null;" },
    );
    await expectToCompile(app, "--tenant-model", "Team");
    expect(app.read("src/authz/policy.ts")).toContain(inPolicy);
  });

  longTest("without strict null checks", async () => {
    const config = JSON.parse(readFileSync("apps/invoices/tsconfig.json"));
    config.compilerOptions.strictNullChecks = false;
    const app = bare(teamsWith("String"), { "tsconfig.json": JSON.stringify(config) });
    await expectToCompile(app, "--tenant-model", "Team");
  });

  longTest("with no user model, no session library and a default export", async () => {
    const client = readFileSync("apps/invoices/src/server/db.ts", "utf8").replace(
      "export const prisma =",
      "export default",
    );
    const app = bare("model Policy {\n id String @id\n}", { "src/lib/prisma.ts": client });
    expect(await expectToCompile(app)).toContain("Until then, everything is denied.");
    expect(app.read("src/authz/grantline.ts")).toContain(`import db from "../lib/prisma";`);
    expect(app.read("src/authz/catalog.ts")).toContain("policies: {");
  });
});
