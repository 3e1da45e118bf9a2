import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chown, mkdtemp, rm, writeFile } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@app/db/setup";
import { sql } from "./database.ts";

// Debian puts it in /usr/sbin, which is not on every user's PATH.
const program =
  process.env.PGBOUNCER ||
  [...process.env.PATH.split(path.delimiter), "/usr/sbin"]
    .map((folder) => path.join(folder, "pgbouncer"))
    .find((file) => existsSync(file));

export const lacksPgBouncer = !program;

if (lacksPgBouncer)
  console.warn("The pooler tests were SKIPPED: no pgbouncer is on PATH or in PGBOUNCER.");

/** Starts PgBouncer in transaction mode before a server. `through` gives a database's URL behind it. */
export async function startPgBouncer(serverUrl, poolSize = 4) {
  const { hostname, port: serverPort, username, password } = new URL(serverUrl);
  // It refuses to run as root, and root's TMPDIR may be private.
  const isRoot = process.getuid?.() === 0;
  const [uid, gid] = isRoot
    ? ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"])))
    : [];
  const folder = await mkdtemp(path.join(isRoot ? "/tmp" : os.tmpdir(), "grantline-pgbouncer-"));
  if (isRoot) await chown(folder, uid, gid);
  const port = await freePort();
  await writeFile(path.join(folder, "users"), `"${username}" "${decodeURIComponent(password)}"\n`);
  await writeFile(
    path.join(folder, "pgbouncer.ini"),
    [
      "[databases]",
      `* = host=${hostname} port=${serverPort}`,
      "[pgbouncer]",
      "listen_addr = 127.0.0.1",
      `listen_port = ${port}`,
      "unix_socket_dir =",
      "auth_type = scram-sha-256",
      "auth_file = users",
      "pool_mode = transaction",
      `default_pool_size = ${poolSize}`,
      // A client's next transaction then lands on another server connection.
      "server_round_robin = 1",
    ].join("\n"),
  );
  const child = spawn(program, ["pgbouncer.ini"], { cwd: folder, uid, gid });
  let log = "";
  child.stderr.on("data", (chunk) => (log = (log + chunk).slice(-2_000)));
  const exited = once(child, "exit");
  const through = (url) => Object.assign(new URL(url), { port }).href;

  const answers = () => sql(through(serverUrl), "SELECT").then(Boolean, () => false);
  for (let attempt = 0; !(await answers()); attempt++) {
    if (child.exitCode !== null || attempt === 300) {
      child.kill("SIGKILL");
      throw new Error(`PgBouncer did not start:\n${log}`);
    }
    await sleep(100);
  }
  return {
    through,
    async stop() {
      child.kill("SIGKILL");
      await exited;
      await rm(folder, { recursive: true, force: true });
    },
  };
}
