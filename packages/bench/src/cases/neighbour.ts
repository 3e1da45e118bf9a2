import { ok } from "node:assert";
import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { createAppGrantline } from "@app/db/setup";
import { GrantlineError } from "grantline";
import { demoDatabase } from "../database.ts";
import { figureOf, timed, type Result } from "../measure.ts";

const RULES = 150_000;
const POSTS = 10_000;
const GAP_MS = 100;
const IDLE_MS = 10_000;
const OPERATIONS = ["share", "delete", "read"] as const;

type Samples = Record<(typeof OPERATIONS)[number], number[]>;

/** One tenant's work, while all is quiet and while the CLI imports a large file into another. */
export async function neighbour(): Promise<Result> {
  const { url, db } = await demoDatabase();
  await db.$executeRawUnsafe(`
    INSERT INTO "Post" (id, "workspaceId", title, status, "authorId", "createdAt")
    SELECT 'many-' || n, 'acme', 'Post ' || n, 'draft', 'author', now() FROM generate_series(1, ${POSTS}) n;
    ANALYZE "Post"`);
  const grantline = createAppGrantline(db);
  const asAdmin = async () => (await grantline.accessFor({ userId: "admin", tenant: "acme" }))!;
  let used = 0;
  const nextId = (): string => `many-${++used}`;
  const work = {
    share: async () =>
      (await asAdmin()).share("posts", nextId(), { action: "show", to: { user: "viewer" } }),
    delete: async () => (await asAdmin()).db.post.delete({ where: { id: nextId() } }),
    read: async () => (await asAdmin()).db.post.findFirstOrThrow({ where: { id: "post-1" } }),
  };

  let refused = 0;
  function countRefusal(error: unknown): void {
    if (!(error instanceof GrantlineError) || error.code !== "SERVICE_UNAVAILABLE") throw error;
    refused++;
  }

  /** Calls start by the clock. Waiting for each would leave out those that a stall holds up. */
  async function during(period: Promise<unknown>): Promise<Samples> {
    const samples: Samples = { share: [], delete: [], read: [] };
    const calls: Promise<unknown>[] = [];
    const ended = period.then(() => true);
    while (!(await Promise.race([ended, sleep(GAP_MS)]))) {
      const name = OPERATIONS[calls.length % OPERATIONS.length]!;
      const call = timed(() => work[name]().catch(countRefusal));
      calls.push(call.then((time) => samples[name].push(time)));
    }
    await Promise.all(calls);
    return samples;
  }

  await during(sleep(IDLE_MS / 4));
  const idle = await during(sleep(IDLE_MS));
  const busy = await during(importInto(url));
  ok((await db.casbinRule.count({ where: { v1: "globex" } })) >= RULES);
  const figures = OPERATIONS.map((name) => ({
    name,
    ours: figureOf(busy[name], 0.95),
    peer: figureOf(idle[name], 0.95),
  })).sort((a, b) => a.peer.value / a.ours.value - b.peer.value / b.ours.value);
  const each = figures.map(
    ({ name, ours, peer }) => `${name} ${ours.value.toFixed(0)} ms, idle ${peer.value.toFixed(0)}`,
  );
  const { ours, peer } = figures[0]!;
  return { ours, peer, unit: "ms", note: [...each, `${refused} refused`].join("; ") };
}

function importInto(url: string): Promise<unknown> {
  const line = (_: unknown, at: number): string =>
    `p, role:viewer, globex, posts/imported-${at}, show, true, allow\n`;
  const command = ["scripts/run.js", "cli", "import", "-", "--tenant", "globex"];
  const env = { ...process.env, DATABASE_URL: url };
  const running = promisify(execFile)(process.execPath, command, { env });
  running.child.stdin!.end(Array.from({ length: RULES }, line).join(""));
  return running;
}
