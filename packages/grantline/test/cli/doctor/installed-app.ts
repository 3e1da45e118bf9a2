import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { emptyDatabase, sql } from "../../../../db/test/support/database.ts";
import { bare } from "../init/apps.ts";
import { runIn } from "../run-in.ts";

const MODELS = `
  model User {
    id String @id
    seats Seat[]
  }
  model Team {
    id String @id
    closesAt DateTime? @db.Timestamptz(3)
    seats Seat[]
  }
  model Seat {
    userId String
    teamId String
    role String
    user User @relation(fields: [userId], references: [id])
    team Team @relation(fields: [teamId], references: [id])
    @@id([userId, teamId])
    @@index([teamId])
    @@map("team seats")
  }`;

const TABLES = `CREATE TABLE "User" (id text PRIMARY KEY);
  CREATE TABLE "Team" (id text PRIMARY KEY, "closesAt" timestamptz(3));
  CREATE TABLE "team seats" ("userId" text, "teamId" text, role text, PRIMARY KEY ("userId", "teamId"));
  CREATE INDEX seats_by_team ON "team seats" ("teamId");
  INSERT INTO "User" VALUES ('root')`;

const DB = `import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "./generated/prisma/client";
const adapter = new PrismaPg({ connectionString: process.env.APP_URL ?? process.env.DATABASE_URL });
export const db = new PrismaClient({ adapter });`;

/** An app with teams, on which `init` and `prisma generate` have run. Its database has only its own tables. */
export async function initializedApp() {
  const url = await emptyDatabase();
  await sql(
    url,
    `${TABLES}; ALTER DATABASE ${new URL(url).pathname.slice(1)} SET timezone = 'UTC'`,
  );
  const app = bare(MODELS, { "prisma/migrations": null, "src/db.ts": DB });
  await app.init("--tenant-model", "Team");
  await app.generate();
  const env = { DATABASE_URL: url };
  const self = {
    ...app,
    url,
    env,
    folder: app.root,
    sql: (text) => sql(url, text),
    write(name, text) {
      const file = path.join(app.root, name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, text);
    },
    edit(name, from, to) {
      expect(app.read(name)).toMatch(from);
      self.write(name, app.read(name).replace(from, to));
    },
    remove: (name) => rmSync(path.join(app.root, name), { recursive: true }),
    cli: (...args) => runIn(self.folder, env, args),
    async doctor(...flags) {
      const { code, out, err } = await self.cli("doctor", "--json", ...flags);
      expect(err).toBe("");
      const { ok, checks } = JSON.parse(out);
      expect(code).toBe(ok ? 0 : 1);
      const findings = checks.flatMap(({ name, findings }) =>
        findings.map((it) => ({ check: name, ...it })),
      );
      return {
        ok,
        status: Object.fromEntries(checks.map(({ name, status }) => [name, status])),
        problems: findings.filter(({ level }) => level !== "note"),
        notes: findings.filter(({ level }) => level === "note"),
      };
    },
  };
  env.LISTEN_URL = undefined;
  self.edit("src/authz/grantline.ts", /\bcatalog,/, "catalog, listenUrl: process.env.LISTEN_URL,");
  return self;
}

export async function installedApp() {
  const app = await initializedApp();
  expect(await app.cli("migrate")).toMatchObject({ code: 0 });
  return app;
}

export const finding = (check, level, text, mend) => ({
  check,
  level,
  text: expect.stringContaining(text),
  mend: expect.stringContaining(mend),
});
