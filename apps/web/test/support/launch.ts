import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { createDb, freePort, runningPostgres } from "@app/db/setup";
import { PASSWORD } from "../../../../packages/db/test/support/demo.ts";

const RUN = "scripts/run.js";

// An empty value keeps a developer's .env from setting it.
const UNSET = [
  "DATABASE_URL",
  "DATABASE_DIRECT_URL",
  "LISTEN_HOST",
  "NEXTAUTH_URL",
  "NEXTAUTH_SECRET",
  "AUTH_SECRET",
  "GITHUB_ID",
  "GITHUB_SECRET",
  "OIDC_ISSUER",
  "OIDC_CLIENT_ID",
  "OIDC_CLIENT_SECRET",
];

/** The app as `npm start` runs it, on a port and a data folder of its own. */
export async function createApp(settings = {}) {
  const folder = await mkdtemp(path.join(os.tmpdir(), "grantline-app-"));
  const port = await freePort();
  const env = {
    ...process.env,
    ...Object.fromEntries(UNSET.map((name) => [name, ""])),
    PORT: String(port),
    DATA_FOLDER: folder,
    DEMO_PASSWORD: PASSWORD,
    GRANTLINE_VERIFY: "true",
    ...settings,
  };
  let child, db;

  const postgres = async () => {
    const { databasePassword } = JSON.parse(
      await readFile(path.join(folder, "settings.json"), "utf8"),
    );
    return runningPostgres({ folder: path.join(folder, "postgres"), password: databasePassword });
  };

  const app = {
    port,
    postgres,
    url: `http://localhost:${port}`,
    output: "",

    /** Rejects with the output if the app ends instead. */
    start(overrides = {}) {
      app.output = "";
      child = spawn(process.execPath, [RUN, "start"], {
        env: { ...env, ...overrides },
      });
      return new Promise((resolve, reject) => {
        const listen = (text) => (app.output += text).includes("Press Ctrl-C") && resolve();
        child.stdout.on("data", listen);
        child.stderr.on("data", listen);
        child.on("close", (code) => reject(new Error(`Exit code ${code}:\n${app.output}`)));
      });
    },

    isRunning: () => child?.exitCode === null && child.signalCode === null,

    async stop(signal = "SIGINT") {
      // The next start may give the database another port.
      await db?.$disconnect();
      db = undefined;
      if (!app.isRunning()) return child?.exitCode;
      child.kill(signal);
      return (await once(child, "exit"))[0];
    },

    cli: (args, input = "") =>
      new Promise((resolve) => {
        const done = (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr });
        execFile(process.execPath, [RUN, "cli", ...args], { env }, done).stdin.end(input);
      }),

    async withDb(work) {
      return work((db ??= createDb((await postgres()).url)));
    },

    async dispose() {
      await app.stop();
      await (await postgres().catch(() => undefined))?.stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
  return app;
}

/** The body of a fixture: an app that runs until the tests have done with it. */
export async function provideApp(provide, settings = {}) {
  const app = await createApp(settings);
  try {
    await app.start();
    await provide(app);
  } finally {
    await app.dispose();
  }
}
