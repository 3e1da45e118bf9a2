import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DEMO_ACCOUNTS } from "@app/db/setup";
import type { Env } from "@app/env";
import { buildApp } from "./build.ts";
import { claimDataFolder, claimPort } from "./claims.ts";
import { openDatabase, type OpenDatabase } from "./database.ts";
import { loadEnvironment } from "./environment.ts";
import { withLifetime } from "./lifetime.ts";

const START_TIMEOUT_MS = 180_000;

/** Brings up the database and the web app, and keeps them up until it is interrupted. */
export async function serve(mode: "start" | "dev"): Promise<void> {
  const env = loadEnvironment({ serving: true });
  await withLifetime(async (lifetime) => {
    const report = (step: string): void => {
      lifetime.signal.throwIfAborted();
      console.log(`▸ ${step}`);
    };
    await claimPort(env.PORT);
    if (!env.DATABASE_URL) await claimDataFolder(env.DATA_FOLDER, env.PORT, lifetime);
    const database = await openDatabase(env, lifetime, { report });
    if (mode === "start") {
      report("Building the app");
      await buildApp(lifetime);
    }

    report("Starting the app");
    const host = env.LISTEN_HOST ?? "127.0.0.1";
    const url = env.NEXTAUTH_URL ?? `http://localhost:${env.PORT}`;
    const preload = new URL("../exit-with-parent.js", import.meta.url).href;
    const next = ["node_modules/next/dist/bin/next", mode, "-H", host, "-p", String(env.PORT)];
    const exited = lifetime.run(process.execPath, ["--import", preload, ...next], {
      cwd: path.resolve("apps/web"),
      env: {
        ...process.env,
        NODE_ENV: mode === "start" ? "production" : "development",
        DATABASE_URL: database.url,
        NEXTAUTH_URL: url,
        NEXTAUTH_SECRET: env.NEXTAUTH_SECRET ?? database.demo?.authSecret,
        GRANTLINE_DEMO: database.demo?.demoPassword ?? "",
      },
    });
    if (await becomesHealthy(host, env.PORT, exited))
      console.log(await welcome(url, env, database));
    const code = await exited;
    // Ctrl-C reaches the server and this process together, in either order.
    await sleep(100);
    throw new Error(`The app stopped, with exit code ${code}. The cause is above.`);
  });
  console.log("\nStopped.");
}

async function becomesHealthy(
  host: string,
  port: number,
  exited: Promise<number>,
): Promise<boolean> {
  const address = host.includes(":") ? `[${host}]` : host;
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (Date.now() < deadline) {
    const signal = AbortSignal.timeout(30_000);
    const response = await fetch(`http://${address}:${port}/api/health`, { signal }).catch(
      () => null,
    );
    if (response?.ok) return true;
    if ((await Promise.race([exited, sleep(100)])) !== undefined) return false;
  }
  throw new Error("The app does not answer at /api/health.");
}

async function welcome(url: string, env: Env, { db, demo }: OpenDatabase): Promise<string> {
  const lines = ["", `Grantline is running at ${url}`, ""];
  if (demo) {
    lines.push(...DEMO_ACCOUNTS.map(({ email, summary }) => `  ${email.padEnd(20)} ${summary}`));
    lines.push("", `  Password: ${demo.demoPassword}`);
    if ((env.DEMO_PASSWORD ?? demo.demoPassword) !== demo.demoPassword) {
      lines.push(
        `  DEMO_PASSWORD counts only at first start. Delete ${env.DATA_FOLDER} to start afresh.`,
      );
    }
    lines.push("");
  } else if ((await db.user.count()) === 0) {
    lines.push("There are no users yet. Create the first admin with:");
    lines.push("  npm run -s grantline -- create-admin you@example.com", "");
  }
  return [...lines, "Press Ctrl-C to stop."].join("\n");
}
