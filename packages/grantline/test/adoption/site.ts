import { spawn } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { freePort, startPostgres } from "@app/db/setup";
import { expect } from "@playwright/test";
import pg from "pg";
import { publish, setCell, tab } from "../../../../apps/web/test/support/console.ts";
import { test as base, sh, shellEnv } from "./outside.ts";

export const test = base.extend({
  /** A database and a port for one app, and a browser in which no page may crash. */
  async site({ outside, browser }, provide) {
    const port = await freePort();
    const baseURL = `http://localhost:${port}`;
    const postgres = await startPostgres({
      folder: path.join(outside, "postgres"),
      password: crypto.randomUUID(),
      throwaway: true,
    });
    // A pool's `end` resolves before its sockets close, and stopping the server would then raise an error.
    const db = new pg.Client(postgres.url);
    await db.connect();
    const [contexts, crashes] = [[], []];

    let server;
    async function start(folder) {
      const next = ["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", port];
      server = spawn(process.execPath, next, { cwd: folder, env: shellEnv, stdio: "inherit" });
      await expect.poll(() => fetch(baseURL).then(({ status }) => status, String)).toBe(200);
      return server;
    }

    async function newPage() {
      const context = await browser.newContext({ baseURL });
      contexts.push(context);
      context.on("weberror", (fault) => crashes.push(fault.error().message));
      return context.newPage();
    }

    try {
      await provide({ baseURL, databaseUrl: postgres.url, db, start, newPage });
      expect(crashes).toEqual([]);
    } finally {
      await Promise.all(contexts.map((it) => it.close()));
      server?.kill("SIGKILL");
      await db.end();
      await postgres.stop();
    }
  },
});

/** An object is written as JSON, and a `null` removes the file or the folder. */
export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    if (text === null) rmSync(file, { recursive: true });
    else writeFileSync(file, typeof text === "string" ? text : JSON.stringify(text, null, 2));
  }
}

export const envText = (settings) =>
  Object.entries(settings)
    .map((pair) => pair.join("="))
    .join("\n");

/** Runs the install that `init` has asked for. */
export async function installAsAsked(output, folder) {
  await sh(/Run: (p?npm .*)/.exec(output)[1], folder);
}

export async function init(folder, flags = "") {
  const output = await sh(`npx grantline init ${flags}`, folder);
  await installAsAsked(output, folder);
  return output;
}

export async function allowInConsole(admin, name) {
  await tab(admin, "Matrix");
  await setCell(admin, name, "Allow");
  await publish(admin, `Allow ${name}`);
}

/** Asks until stock Casbin, on the adapter that `init` named, has agreed with some decision. */
export async function expectSecondOpinion(admin, ask) {
  const statusNow = async () => {
    await Promise.all(Array.from({ length: 10 }, ask));
    const response = await admin.request.get("/api/grantline/admin.health?input={}");
    const { state, compared, disagreed } = (await response.json()).result.data.secondOpinion;
    return { state, disagreed, hasCompared: compared > 0 };
  };
  await expect.poll(statusNow).toEqual({ state: "on", disagreed: 0, hasCompared: true });
}
