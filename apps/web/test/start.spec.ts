import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:net";
import os from "node:os";
import { freePort, startPostgres } from "@app/db/setup";
import { expect, PASSWORD, signIn, test as base } from "./support/fixtures.ts";
import { createApp } from "./support/launch.ts";

const test = base.extend({
  async newApp({ browserName: _ }, provide) {
    const apps = [];
    await provide(async (settings) => apps[apps.push(await createApp(settings)) - 1]);
    for (const app of apps.reverse()) await app.dispose();
  },

  /** A PostgreSQL that the app did not start. */
  async host({ browserName: _ }, provide) {
    const folder = await mkdtemp(`${os.tmpdir()}/grantline-host-`);
    const options = {
      folder: `${folder}/postgres`,
      password: crypto.randomUUID(),
      throwaway: true,
    };
    const server = await startPostgres(options);
    await provide(server);
    await server.stop();
    await rm(folder, { recursive: true });
  },
});

test("it starts again after kill -9 with its data, and Ctrl-C stops everything", async ({
  newApp,
}) => {
  const app = await newApp();
  await app.start();
  expect(app.output).toContain(`running at ${app.url}`);
  expect(app.output).toContain("editor@example.com");
  await app.withDb((db) => db.post.deleteMany({ where: { workspaceId: "acme" } }));

  await app.stop("SIGKILL");
  await app.start({ DEMO_PASSWORD: "another one" });
  expect(app.output).toContain(`Password: ${PASSWORD}`);
  expect(await app.withDb((db) => db.post.count())).toBe(4);

  expect(await app.stop("SIGINT")).toBe(0);
  expect(await app.postgres()).toBeUndefined();
  expect(await freePort(app.port)).toBe(app.port);
});

test("a busy port and a bad setting each get a clear message", async ({ newApp }) => {
  const app = await newApp();
  const squatter = createServer().listen(app.port, "127.0.0.1");
  await once(squatter, "listening");
  await expect(app.start().finally(() => squatter.close())).rejects.toThrow(
    `Port ${app.port} is already in use`,
  );
  await expect(app.start({ PORT: "http" })).rejects.toThrow("PORT: must be a number");
  await expect(app.start({ LISTEN_HOST: "127.0.0.1" })).rejects.toThrow(
    "LISTEN_HOST needs DATABASE_URL",
  );
});

test("with DATABASE_URL it needs a secret, has no demo, and the CLI makes the first admin", async ({
  host,
  newApp,
  playwright,
}) => {
  const app = await newApp({ DATABASE_URL: host.url });
  await expect(app.start()).rejects.toThrow("NEXTAUTH_SECRET: is needed with DATABASE_URL");
  await app.start({ NEXTAUTH_SECRET: "s".repeat(32) });
  expect(app.output).toContain("create-admin");

  const request = await playwright.request.newContext({ baseURL: app.url });
  expect(await (await request.get("/sign-in")).text()).not.toContain("@example.com");
  expect((await signIn(request, "admin@example.com")).status()).toBe(401);

  expect(
    await app.cli(["create-admin", "boss@example.com", "--password-stdin"], "short\n"),
  ).toMatchObject({ code: 2, stderr: expect.stringContaining("12 characters") });
  const { stdout } = await app.cli(["create-admin", "boss@example.com"]);
  await signIn(request, "boss@example.com", /Password: (.+)/.exec(stdout)[1]);
  expect((await request.get("/admin")).status()).toBe(200);
  const { result } = await (await request.get("/api/trpc/users.list")).json();
  expect(result.data.json).toMatchObject({
    items: [{ email: "boss@example.com" }],
    nextCursor: null,
  });

  await host.stop();
  expect([
    (await request.get("/api/health")).status(),
    (await request.get("/api/trpc/posts.list")).status(),
  ]).toEqual([503, 503]);
});

test("the CLI is the way back in after a lock-out by SQL", async ({ app, playwright }) => {
  const request = await playwright.request.newContext({ baseURL: app.url });
  await signIn(request, "admin@example.com");
  await app.withDb(
    (db) => db.$executeRaw`UPDATE casbin_rule SET v5 = 'deny' WHERE v0 = 'role:admin'`,
  );
  expect((await request.get("/admin")).status()).toBe(403);

  const { rules } = JSON.parse((await app.cli(["list-policy"])).stdout);
  await app.cli(["remove-row", String(rules.find(({ to }) => to.role === "admin").id)]);
  expect(await app.cli(["create-admin", "admin@example.com"])).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining("Password"),
  });
  expect((await request.get("/admin")).status()).toBe(200);
});
