import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createDb, freePort, migrate, startPostgres } from "@app/db/setup";
import { createTRPCClient, httpLink } from "@trpc/client";
import superjson from "superjson";
import { afterAll, beforeEach } from "vitest";
import { resetDemo } from "../../../db/test/support/demo.ts";

// A PostgreSQL of its own, since the tests restart it.
const folder = await mkdtemp(path.join(os.tmpdir(), "grantline-cluster-"));
const options = {
  folder: path.join(folder, "postgres"),
  password: crypto.randomUUID(),
  port: await freePort(),
  throwaway: true,
};
let postgres = await startPostgres(options);

export const { url } = postgres;
await migrate(url);
export const db = createDb(url);

export async function whilePostgresIsDown(work) {
  await postgres.stop();
  try {
    await work();
  } finally {
    postgres = await startPostgres(options);
  }
}

const servers = [];

export async function startServer({ listens = true, through = url } = {}) {
  // LISTEN on another database connects and hears nothing, as it does through a transaction pooler.
  const env = {
    ...process.env,
    LOG_LEVEL: "silent",
    DATABASE_URL: through,
    DATABASE_DIRECT_URL: listens ? through : url.replace(/postgres$/, "template1"),
  };
  let child, port;
  const server = {
    async start() {
      child = fork(path.join(import.meta.dirname, "node.ts"), {
        env,
        execArgv: ["--import", "./scripts/register-typescript.js"],
      });
      [port] = await once(child, "message");
    },
    kill: () => (child.kill("SIGKILL") ? once(child, "exit") : undefined),
    as: (user) =>
      createTRPCClient({
        links: [
          httpLink({ url: `http://127.0.0.1:${port}`, headers: { user }, transformer: superjson }),
        ],
      }),
    health: () => server.as("").health.query(),
    change: (...changes) => server.as("admin").app.admin.change.mutate({ changes }),
  };
  servers.push(server);
  await server.start();
  return server;
}

beforeEach(() => resetDemo(db));

afterAll(async () => {
  await Promise.all(servers.map((server) => server.kill()));
  await db.$disconnect();
  await postgres.stop();
  await rm(folder, { recursive: true, force: true });
});

/** `OK`, a tRPC code, or `DOWN` if no server answered. */
export const outcomeOf = (call) =>
  call.then(
    () => "OK",
    (error) => error.data?.code ?? "DOWN",
  );

export const rule = (type, to, action, resource, rest = {}) => ({
  type,
  rule: { effect: "allow", to, action, resource, tenant: "acme", ...rest },
});

/**
 * Keeps calling every server, and keeps changing the policy through one. Each change swaps one
 * grant of the viewer's for another, and one deny of the author's: half of it would show as a
 * denial of the first or an allow of the second. It also grants or revokes the editor's access.
 */
export async function startTraffic(targets, writer) {
  const probe = (version) => ({ when: `user.id != 'version ${version}'` });
  const pair = (type, version) => [
    rule(type, { user: "viewer" }, "list", "users", probe(version)),
    rule(type, { user: "author" }, "list", "users", { ...probe(version), effect: "deny" }),
  ];
  await writer.change(...pair("addRule", 0));
  const traffic = { faults: [], answered: 0, unavailable: 0, acknowledged: [] };
  let isRunning = true;

  async function check(server, user, expected) {
    const outcome = await outcomeOf(server.as(user).app.users.list.query({ limit: 1 }));
    if (outcome === expected) {
      traffic.answered++;
      return;
    }
    if (outcome === "SERVICE_UNAVAILABLE") traffic.unavailable++;
    // A 500 is the procedure's own query failing, after an allow.
    else if (outcome !== "DOWN" && !(outcome === "INTERNAL_SERVER_ERROR" && expected === "OK"))
      traffic.faults.push(`${user}: ${outcome}`);
    await sleep(20);
  }

  async function read(server) {
    while (isRunning)
      await Promise.all([check(server, "viewer", "OK"), check(server, "author", "FORBIDDEN")]);
  }

  async function write() {
    while (isRunning) {
      try {
        // A change whose answer was lost may have landed, so ask the database where things stand.
        const { v4 } = await db.casbinRule.findFirstOrThrow({
          where: { v0: "user:viewer", ptype: "p" },
        });
        const version = Number(/\d+/.exec(v4)[0]);
        const grants = version % 2 === 0;
        const toggle = rule(grants ? "addRule" : "removeRule", { user: "editor" }, "list", "users");
        const { revision } = await writer.change(
          ...pair("removeRule", version),
          toggle,
          ...pair("addRule", version + 1),
        );
        traffic.acknowledged.push({ revision, version: version + 1 });
        await Promise.all(
          targets.map((server) => check(server, "editor", grants ? "OK" : "FORBIDDEN")),
        );
      } catch (error) {
        if (["FORBIDDEN", "UNAUTHORIZED", "BAD_REQUEST"].includes(error.data?.code))
          traffic.faults.push(`admin: ${error.message}`);
        await sleep(20);
      }
    }
  }

  const loops = Promise.all([...targets.map(read), write()]);
  return Object.assign(traffic, { stop: () => ((isRunning = false), loops) });
}
