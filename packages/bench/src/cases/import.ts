import { ok, strictEqual } from "node:assert";
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type { AppRouter } from "@app/api";
import { freePort, type Db } from "@app/db/setup";
import { createTRPCClient, httpLink } from "@trpc/client";
import superjson from "superjson";
import { compiled } from "../compiled.ts";
import { demoDatabase } from "../database.ts";
import { randomBelow, single, type Result } from "../measure.ts";
import { startServer } from "../processes.ts";

const FILE_BYTES = 50e6;
const USERS = FILE_BYTES / 2_500;
const TEAMS = USERS / 100;
const RULES_PER_TEAM = 100;
const DAY_MS = 86_400_000;
/** Longer than the probe takes to report. */
const SETTLE_MS = 600;

interface Step {
  name: string;
  seconds: number;
  /** The longest time in which the event loop did not turn, in milliseconds. */
  pause: number;
  /** The process's peak resident memory so far. */
  megabytes: number;
}

interface Run {
  folder: string;
  bytes: Buffer;
  rows: number;
}

const idOf = (name: string): string => createHash("md5").update(name).digest("hex").slice(0, 24);
const userIds = Array.from({ length: USERS }, (_, at) => idOf(`user ${at}`));

/** People in teams, the teams' rules, and then shares of single posts: some that end, some denies. */
function policyFile(): { bytes: Buffer; rows: number } {
  const random = randomBelow();
  const lines = userIds.map((id, at) => `g,user:${id},role:team-${at % TEAMS},acme\n`);
  const post = (): string => `posts/${idOf(`post ${lines.length}`)}`;
  for (let team = 0; team < TEAMS; team++) {
    lines.push(`g,role:team-${team},role:viewer,acme\n`);
    for (let rule = 0; rule < RULES_PER_TEAM; rule++)
      lines.push(`p,role:team-${team},acme,${post()},edit,r.obj.attrs.status == 'draft',allow\n`);
  }
  const nextYear = (Math.floor(Date.now() / DAY_MS) + 365) * DAY_MS;
  for (let size = lines.join("").length; size < FILE_BYTES; size += lines.at(-1)!.length) {
    const [user, action] = [userIds[random(USERS)]!, random(4) === 0 ? "edit" : "show"];
    const when = random(20) === 0 ? `r.ctx.now < ${nextYear + random(90) * DAY_MS}` : "true";
    const effect = random(100) === 0 ? "deny" : "allow";
    lines.push(`p,user:${user},acme,${post()},${action},${when},${effect}\n`);
  }
  return { bytes: Buffer.from(lines.join("")), rows: lines.length };
}

async function databaseWithUsers(): Promise<{ url: string; db: Db }> {
  const database = await demoDatabase();
  await database.db.user.createMany({
    data: userIds.map((id) => ({ id, name: id, email: `${id}@example.com`, workspaceId: "acme" })),
  });
  return database;
}

/** Times the steps of a process that has the probe. */
function recorder(file: string) {
  const steps: Step[] = [];
  async function step<T>(name: string, work: () => Promise<T>): Promise<T> {
    const start = Date.now();
    const outcome = await work();
    const seconds = (Date.now() - start) / 1_000;
    await sleep(SETTLE_MS);
    const samples = (await readFile(file, "utf8"))
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line) as Step & { at: number })
      .filter(({ at }) => at >= start);
    const pause = Math.max(...samples.map((it) => it.pause));
    steps.push({ name, seconds, pause, megabytes: samples.at(-1)!.megabytes });
    return outcome;
  }
  return { steps, step };
}

async function byConsole({ folder, bytes, rows }: Run): Promise<Step[]> {
  const { url: DATABASE_URL } = await databaseWithUsers();
  const [PORT, PROBE_FILE] = [String(await freePort()), path.join(folder, "console.log")];
  const url = `http://127.0.0.1:${PORT}`;
  await startServer([await compiled(folder, "api-server", "probe")], url, {
    PORT,
    DATABASE_URL,
    PROBE_FILE,
  });
  const { admin } = createTRPCClient<AppRouter>({
    links: [httpLink({ url, transformer: superjson, headers: { user: "admin" } })],
  });
  const { partBytes } = (await admin.overview.query()).fileLimits;
  const upload = { file: "policy.csv", parts: Math.ceil(bytes.length / partBytes) };
  await sleep(SETTLE_MS);

  const { steps, step } = recorder(PROBE_FILE);
  await step("idle", () => sleep(SETTLE_MS));
  await step("upload", async () => {
    for (let index = 0; index < upload.parts; index++) {
      const base64 = bytes.toString("base64", index * partBytes, (index + 1) * partBytes);
      await admin.upload.mutate({ file: upload.file, index, base64 });
    }
  });
  await step("stage", () => admin.import.mutate({ ...upload, replace: false, everywhere: false }));
  // As the review screen asks.
  const [review] = await step("review", () =>
    Promise.all([admin.review.query(), admin.draft.query({}), admin.overview.query()]),
  );
  strictEqual(review.refusal, null);
  const reviewed = { revision: review.revision, digest: review.impact!.digest };
  const { added } = await step("publish", () =>
    admin.publish.mutate({ version: review.version!, reviewed }),
  );
  strictEqual(added, rows);
  await step("next request", () => admin.overview.query());
  return steps;
}

async function byCli({ folder, bytes, rows }: Run): Promise<Step[]> {
  const { url: DATABASE_URL, db } = await databaseWithUsers();
  const [file, PROBE_FILE] = [path.join(folder, "policy.csv"), path.join(folder, "cli.log")];
  await writeFile(file, bytes);
  const command = [await compiled(folder, "probed-cli"), "import", file];
  const { steps, step } = recorder(PROBE_FILE);
  await step("CLI", () =>
    promisify(execFile)(process.execPath, [...command, "--tenant", "acme"], {
      env: { ...process.env, DATABASE_URL, PROBE_FILE },
    }),
  );
  ok((await db.casbinRule.count()) > rows);
  return steps;
}

/** A 50 MB file into one tenant: by the console's calls to a server, and then by the CLI. */
export async function importFile(): Promise<Result> {
  const folder = await mkdtemp(path.join(os.tmpdir(), "grantline-import-"));
  try {
    const { bytes, rows } = policyFile();
    const run = { folder, bytes, rows };
    const steps = [...(await byConsole(run)), ...(await byCli(run))];
    const each = steps.map(
      ({ name, seconds, pause, megabytes }) =>
        `${name} ${seconds.toFixed(1)} s, pause ${pause.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`,
    );
    return {
      ours: single(Math.max(...steps.map(({ megabytes }) => megabytes))),
      unit: "MB",
      note: [`${rows} rows`, ...each].join("; "),
    };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
