// Each test breaks an installed app, reads the finding, follows its mend, and sees the finding go.
import { readdirSync, renameSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { emptyDatabase } from "../../../../db/test/support/database.ts";
import { lacksPgBouncer, startPgBouncer } from "../../../../db/test/support/pgbouncer.ts";
import { finding, initializedApp, installedApp } from "./installed-app.ts";

const MIGRATE = "npx grantline migrate";
const GENERATE = "npx prisma generate";

async function expectHealthy(app) {
  const { problems, status } = await app.doctor();
  expect(problems).toEqual([]);
  expect(new Set(Object.values(status))).toEqual(new Set(["ok"]));
}

/** The statement at the end of a mend. */
const sqlIn = ({ mend }) => /(ALTER|CREATE) [^]*/.exec(mend)[0];

test("migrations and triggers, and it writes nothing", async () => {
  const app = await initializedApp();
  const files = app.tree();
  expect((await app.doctor()).problems).toEqual([
    finding("migrations", "fault", "Not applied", MIGRATE),
    finding("triggers", "fault", "tables are not in the database", MIGRATE),
  ]);
  expect(await app.sql("SELECT FROM pg_tables WHERE tablename ~ 'migrations|grantline'")).toEqual(
    [],
  );
  expect(app.tree()).toEqual(files);
  await app.cli("migrate");
  await expectHealthy(app);

  await app.sql("ALTER TABLE casbin_rule DISABLE TRIGGER grantline_after_delete");
  expect((await app.doctor()).problems).toEqual([
    finding("triggers", "fault", "disabled", MIGRATE),
  ]);
  await app.cli("migrate");

  const [first, second] = readdirSync(path.join(app.root, "prisma/migrations"));
  app.edit(`prisma/migrations/${first}/migration.sql`, /$/, "-- more");
  app.remove(`prisma/migrations/${second}`);
  app.write("prisma/migrations/99990101000000_later/migration.sql", "SELECT");
  expect((await app.doctor()).problems).toEqual([
    finding("migrations", "fault", "second migration", MIGRATE),
    finding("migrations", "warning", "99990101000000_later", "prisma migrate deploy"),
    finding("migrations", "fault", `${first} was edited`, "Restore"),
  ]);
  app.edit(`prisma/migrations/${first}/migration.sql`, /-- more$/, "");
  app.remove("prisma/migrations/99990101000000_later");
  await app.cli("migrate");

  const ofSecond = `WHERE migration_name = '${second}'`;
  await app.sql(`UPDATE _prisma_migrations SET finished_at = NULL ${ofSecond}`);
  expect((await app.doctor()).problems).toEqual([
    finding("migrations", "fault", "did not finish", `resolve --rolled-back ${second}`),
  ]);
  await app.sql(`UPDATE _prisma_migrations SET rolled_back_at = now() ${ofSecond}`);
  await app.cli("migrate");
  await expectHealthy(app);

  // A server would put the row back.
  await app.sql("TRUNCATE grantline_head");
  await app.doctor();
  expect(await app.sql("SELECT FROM grantline_head")).toEqual([]);
});

test("the triggers on tables that give roles", async () => {
  const app = await installedApp();
  const install = async () => app.sql((await app.cli("role-triggers")).out);
  const lacking = (level) => finding("triggers", level, `"team seats"`, "grantline role-triggers");
  expect((await app.doctor()).notes).toContainEqual(lacking("note"));
  app.env.LISTEN_URL = app.url;
  expect(await app.doctor()).toMatchObject({ ok: true, problems: [lacking("warning")] });
  await install();
  await expectHealthy(app);

  await app.sql(`ALTER TABLE "team seats" DISABLE TRIGGER grantline_roles_delete`);
  expect((await app.doctor()).problems).toEqual([lacking("warning")]);
  await install();
  for (const change of [
    `roles: [{ from: "Seat", user: "userId", tenant: "teamId", role: { fixed: "member" } }]`,
    "roles: []",
  ]) {
    app.edit("src/authz/catalog.ts", /roles: \[[^]*?(?=,\n {2}resources)/, change);
    expect((await app.doctor()).problems).toEqual([
      finding("triggers", "warning", `"team seats" are for earlier`, "role-triggers"),
    ]);
    await install();
  }
  await expectHealthy(app);
});

test("the time zone and indexes", async () => {
  const app = await installedApp();
  app.edit(
    "src/authz/policy.ts",
    /role\("admin"\)/,
    `role("member").allow("edit", "teams", { when: ({ record }) => record.closesAt.eq(null) }); $&`,
  );
  await app.sql(`DROP INDEX seats_by_team, casbin_rule_shard_idx`);
  // In winter it is UTC.
  app.env.APP_URL = `${app.url}?options=-cTimeZone%3DEurope/London`;
  const { ok, problems } = await app.doctor();
  expect({ ok, problems }).toEqual({
    ok: true,
    problems: [
      finding("time zone", "warning", "Europe/London", "options=-cTimeZone%3DUTC"),
      finding("indexes", "warning", "casbin_rule_shard_idx", "CREATE INDEX"),
      finding("indexes", "warning", "Seat", "@@index([teamId])"),
    ],
  });
  await app.sql(`${sqlIn(problems[1])}; CREATE INDEX ON "team seats" ("teamId")`);
  app.env.APP_URL = undefined;
  expect(await app.cli("bootstrap", "root")).toMatchObject({ code: 0 });

  await app.sql(`ALTER DATABASE ${new URL(app.url).pathname.slice(1)} SET timezone = 'Asia/Tokyo'`);
  const shifted = (await app.doctor()).problems;
  expect(shifted).toEqual([
    finding("time zone", "fault", "A rule reads such a column", "ALTER ROLE"),
  ]);
  await app.sql(sqlIn(shifted[0]));
  await expectHealthy(app);
});

test.skipIf(lacksPgBouncer)("a pooler is fine for the client, and not for listenUrl", async () => {
  const app = await installedApp();
  const pooler = await startPgBouncer(app.url);
  onTestFinished(() => pooler.stop());
  await app.sql((await app.cli("role-triggers")).out);
  app.env.DATABASE_URL = app.env.LISTEN_URL = pooler.through(app.url);
  const { problems, notes } = await app.doctor();
  expect(problems).toEqual([finding("pooler", "warning", "listenUrl is a pooler's", "direct URL")]);
  expect(notes).toContainEqual(finding("pooler", "note", "URL for migrations", "direct URL"));

  Object.assign(app.env, {
    APP_URL: app.env.DATABASE_URL,
    DATABASE_URL: app.url,
    LISTEN_URL: app.url,
  });
  const mended = await app.doctor();
  expect([...mended.problems, ...mended.notes].filter(({ check }) => check === "pooler")).toEqual(
    [],
  );
});

test("it goes on without the client, the config or the database", async () => {
  const app = await installedApp();
  app.remove("src/generated");
  app.edit("prisma/schema.prisma", /role String/, "$&?");
  const broken = await app.doctor();
  expect(broken.problems).toEqual([
    finding("generator", "fault", "client is not generated", GENERATE),
    finding("generator", "fault", "older than the schema's Seat", GENERATE),
    finding("config", "fault", "cannot be loaded", GENERATE),
  ]);
  expect(broken.status).toMatchObject({ database: "ok", migrations: "ok", indexes: "skipped" });
  await app.generate();
  await expectHealthy(app);

  // The app's client is on a database that was never migrated.
  app.env.APP_URL = await emptyDatabase();
  expect((await app.doctor()).status).toMatchObject({ migrations: "ok", triggers: "fault" });

  app.env.APP_URL = undefined;
  app.env.DATABASE_URL = `${app.url}_absent`;
  const { problems, status } = await app.doctor();
  expect(problems).toEqual([
    finding("database", "fault", "Prisma client does not reach", "correct"),
    finding("database", "fault", "migrations does not reach", "correct"),
  ]);
  expect(status).toMatchObject({ generator: "ok", triggers: "skipped", "time zone": "skipped" });

  app.remove("grantline.config.ts");
  app.edit("prisma/schema.prisma", /model User/, "modle User");
  expect((await app.doctor("--url", app.url)).status).toMatchObject({
    schema: "fault",
    config: "fault",
    database: "ok",
    "time zone": "ok",
  });
});

test("a schema that lost the generator or a model, and tables off the search path", async () => {
  const app = await initializedApp();
  app.env.DATABASE_URL = `${app.url}?schema=shop`;
  await app.cli("migrate");
  const generator = /generator grantline \{[^]*?\}/;
  const [block] = generator.exec(app.read("prisma/schema.prisma"));
  app.edit("prisma/schema.prisma", generator, "");
  app.edit("prisma/schema.prisma", /model GrantlineHead \{[^]*?\}/, "");
  expect((await app.doctor()).problems).toEqual([
    finding("schema", "warning", "lacks some of Grantline's", "npx grantline init"),
    finding("generator", "fault", "no generator", "generator grantline"),
    finding("triggers", "fault", "does not lead", "options=-csearch_path%3Dshop"),
  ]);
  await app.init();
  app.edit("prisma/schema.prisma", /$/, `\n${block}`);
  app.env.DATABASE_URL += "&options=-csearch_path%3Dshop";
  await expectHealthy(app);
});

test("in a monorepo, each version is read where it counts", async () => {
  const app = await installedApp();
  const install = (folder, name, version) =>
    app.write(`${folder}/node_modules/${name}/package.json`, JSON.stringify({ name, version }));
  const move = (from, to) => renameSync(path.join(app.root, from), path.join(app.root, to));
  app.write("pnpm-workspace.yaml", "");
  for (const folder of ["web", "db"]) app.write(`${folder}/package.json`, "{}");
  for (const name of ["prisma", "prisma.config.ts"]) move(name, `db/${name}`);
  for (const name of ["src", "grantline.config.ts", "tsconfig.json"]) move(name, `web/${name}`);
  app.edit("db/prisma/schema.prisma", /"\.\.\/src/g, `"../../web/src`);
  app.folder = path.join(app.root, "web");
  await expectHealthy(app);

  install("web", "next", "14.1.4");
  install("web", "react", "19.0.0-rc.1");
  install("db", "prisma", "6.18.0");
  app.remove("web/src/authz/generated");
  expect((await app.doctor()).problems).toEqual([
    finding("versions", "fault", "next 14.1.4", "^14.2.0"),
    finding("versions", "fault", "prisma 6.18.0", "^6.19.0"),
    finding("versions", "warning", "CLI is 6.18.0", "one version"),
    finding("generator", "fault", "is missing", `in ../db: ${GENERATE}`),
    finding("config", "fault", "cannot be loaded", `in ../db: ${GENERATE}`),
  ]);
});

test("the command prints each mend, and refuses bad input", async () => {
  const app = await initializedApp();
  app.write(".env", `DATABASE_URL=${app.url}_absent`);
  const { code, out } = await app.run("doctor");
  expect(code).toBe(1);
  expect(out).toMatch(/^ok +versions: Node\.js [^]*^fault +database\n.*\n +→ Start PostgreSQL/m);
  expect(out).toMatch(/casbin-prisma-adapter is not installed/);
  for (const flags of [
    ["--url", "mysql://db"],
    ["--schema", "absent.prisma"],
  ])
    expect(await app.cli("doctor", ...flags)).toMatchObject({ code: 2, out: "" });
});
