import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { freePort } from "@app/db/setup";
import autocannon from "autocannon";
import { encode } from "next-auth/jwt";
import { demoDatabase } from "../database.ts";
import { figureOf, inTurns, type Figure, type Result } from "../measure.ts";
import { startServer } from "../processes.ts";

const NEXT = "packages/bench/node_modules/next/dist/bin/next";
const APP = "packages/bench/app";

const USERS = ["viewer", "author", "editor", "news-desk"];

/** A production build of Next.js with the app's session and database, and one query in two procedures. */
export async function guard({
  connections = 32,
  ours: ourName = "guarded",
  peer: peerName = "unguarded",
} = {}): Promise<Result> {
  const { url: databaseUrl, db } = await demoDatabase();
  const seats = USERS.map((userId) => ({ userId, workspaceId: "acme", categoryId: "city" }));
  await db.contributor.createMany({ data: seats });
  const [port, secret] = [await freePort(), randomUUID()];
  const origin = `http://127.0.0.1:${port}`;
  execFileSync(process.execPath, [NEXT, "build", APP], { stdio: ["ignore", "ignore", 2] });
  await startServer([NEXT, "start", APP, "-H", "127.0.0.1", "-p", String(port)], origin, {
    DATABASE_URL: databaseUrl,
    NEXTAUTH_SECRET: secret,
    NEXTAUTH_URL: origin,
  });

  const callers = await Promise.all(
    USERS.map(async (sub, at) => ({
      headers: { cookie: `next-auth.session-token=${await encode({ token: { sub }, secret })}` },
      query: `?input=${encodeURIComponent(JSON.stringify(`post-${[1, 3, 5, 6][at]}`))}`,
    })),
  );
  for (const { headers, query } of callers) {
    const ask = async (name: string): Promise<string> =>
      (await fetch(`${origin}/api/trpc/${name}${query}`, { headers })).text();
    deepStrictEqual(await ask(ourName), await ask(peerName));
  }
  const throughput = (name: string) => async (): Promise<number> => {
    const requests = callers.map(({ headers, query }) => ({
      headers,
      path: `/api/trpc/${name}${query}`,
    }));
    const run = await autocannon({ url: origin, requests, connections, duration: 2 });
    deepStrictEqual([run.non2xx, run.errors], [0, 0]);
    return run["2xx"] / run.duration;
  };
  const names = [ourName, peerName, ...(connections === 1 ? ["afterOneStatement"] : [])];
  const samples = await inTurns(Object.fromEntries(names.map((it) => [it, throughput(it)])), 9, 3);
  const [ours, peer, least] = names.map((name) => figureOf(samples[name]!)) as [
    Figure,
    Figure,
    Figure?,
  ];
  const note =
    least &&
    `one bare statement in place of the guard gives ${(least.value / peer.value).toFixed(2)}`;
  return { ours, peer, unit: "requests/s", ratio: ours.value / peer.value, note };
}
