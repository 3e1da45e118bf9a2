import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { mkdir, readFile, rename, rm } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { freePort } from "./free-port.ts";
import { postgresRuntime, type PostgresRuntime } from "./postgres-runtime.ts";
import { liveProcess } from "./processes.ts";

export interface EmbeddedOptions {
  folder: string;
  password: string;
  /** Default: a free one. */
  port?: number;
  /** Gives up crash safety for speed, for a database that is thrown away. */
  throwaway?: boolean;
  report?: (step: string) => void;
}

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

const PATIENCE_MS = 60_000;

/** Starts PostgreSQL on a free loopback port, creating the cluster on first use. */
export async function startPostgres(options: EmbeddedOptions): Promise<EmbeddedPostgres> {
  await (await runningPostgres(options))?.stop();
  const runtime = await postgresRuntime(options.folder, options.report);
  try {
    options.report?.(`Starting PostgreSQL from ${runtime.origin}`);
    if (!existsSync(options.folder)) await createCluster(runtime, options);
    const server = await launch(runtime, options);
    return { url: server.url, stop: () => server.stop().finally(() => runtime.dispose()) };
  } catch (error) {
    await runtime.dispose();
    throw error;
  }
}

/** The server that already serves this folder: another command's, or one left by `kill -9`. */
export async function runningPostgres(
  options: EmbeddedOptions,
): Promise<EmbeddedPostgres | undefined> {
  const { pid, port } = await readPidFile(options.folder);
  if (!liveProcess(pid)?.command.includes("postgres")) return undefined;
  // The process id may have been reused. Only our own server accepts our password.
  const url = urlOf(port, options.password);
  return (await accepts(url)) ? { url, stop: () => stop(pid) } : undefined;
}

async function createCluster(runtime: PostgresRuntime, options: EmbeddedOptions): Promise<void> {
  // Built aside, so that an interrupted first start leaves no half cluster.
  const draft = `${options.folder}.new`;
  await rm(draft, { recursive: true, force: true });
  const flags = [
    "--username=postgres",
    "--auth=scram-sha-256",
    `--pwfile=${await runtime.secretFile(options.password)}`,
    "--encoding=UTF8",
    "--locale=C",
    ...caseFolding(runtime.major),
    ...(options.throwaway ? ["--no-sync"] : []),
  ];
  const logFile = `${options.folder}.log`;
  await mkdir(path.dirname(logFile), { recursive: true });
  const initdb = withLog(logFile, (log) => runtime.start("initdb", draft, flags, log));
  const [code] = (await once(initdb, "exit")) as [number | null];
  if (code !== 0) throw new Error(`initdb failed:\n${await readFile(logFile, "utf8")}`);
  await rename(draft, options.folder);
}

function withLog(file: string, start: (log: number) => ChildProcess): ChildProcess {
  const log = openSync(file, "w", 0o600);
  try {
    return start(log);
  } finally {
    closeSync(log);
  }
}

/** Under the C locale alone, a search for "ärger" would miss "Ärger". */
function caseFolding(major: number): string[] {
  if (major >= 17) return ["--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
  return [`--lc-ctype=${process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8"}`];
}

async function launch(
  runtime: PostgresRuntime,
  options: EmbeddedOptions,
): Promise<EmbeddedPostgres> {
  const { folder } = options;
  // PostgreSQL takes a zombie or a reused id for a live server, and would refuse to start.
  const earlier = liveProcess((await readPidFile(folder)).pid);
  if (!earlier?.command.includes("postgres")) await rm(pidFile(folder), { force: true });

  const port = options.port ?? (await freePort());
  const settings = [`port=${port}`, "listen_addresses=127.0.0.1", "unix_socket_directories="];
  if (options.throwaway) settings.push("fsync=off", "max_connections=200");
  const flags = settings.map((setting) => `--${setting}`);
  const logFile = `${folder}.log`;
  const server = withLog(logFile, (log) => runtime.start("postgres", folder, flags, log));
  let ended = false;
  const ending = new Promise<void>((resolve) => {
    server.once("exit", () => resolve()).once("error", () => resolve());
  }).then(() => void (ended = true));
  const stopServer = (): Promise<void> => (server.kill("SIGINT"), ending);

  const url = urlOf(port, options.password);
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await accepts(url))) {
    if (ended || Date.now() > deadline) {
      await stopServer();
      throw new Error(`PostgreSQL did not start:\n${await readFile(logFile, "utf8")}`);
    }
    await sleep(50);
  }
  return { url, stop: stopServer };
}

async function stop(pid: number): Promise<void> {
  process.kill(pid, "SIGINT");
  const deadline = Date.now() + PATIENCE_MS;
  while (liveProcess(pid)) {
    if (Date.now() > deadline) throw new Error(`PostgreSQL (process ${pid}) does not stop.`);
    await sleep(50);
  }
}

function pidFile(folder: string): string {
  return path.join(folder, "postmaster.pid");
}

async function readPidFile(folder: string): Promise<{ pid: number; port: number }> {
  const lines = (await readFile(pidFile(folder), "utf8").catch(() => "")).split("\n");
  return { pid: Number(lines[0]), port: Number(lines[3]) };
}

function urlOf(port: number, password: string): string {
  return `postgresql://postgres:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres`;
}

async function accepts(url: string): Promise<boolean> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 2_000 });
  try {
    await client.connect();
    return true;
  } catch {
    return false;
  } finally {
    await client.end();
  }
}
