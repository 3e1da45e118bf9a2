import { strictEqual } from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import type { AppRouter } from "@app/api";
import { createAppGrantline, freePort } from "@app/db/setup";
import {
  createTRPCClient,
  httpLink,
  httpSubscriptionLink,
  splitLink,
  type TRPCClient,
} from "@trpc/client";
import { EventSource, type FetchLike } from "eventsource";
import type { Change, Snapshot } from "grantline";
import { createAuthorizer } from "grantline/client";
import superjson from "superjson";
import { demoDatabase } from "../database.ts";
import { figureOf, inTurns, timed, type Result } from "../measure.ts";
import { startServer } from "../processes.ts";

const CLIENTS = 1_000;
const PAUSE_MS = 40;

function clientOf(url: string, user: string): TRPCClient<AppRouter> {
  const withUser: FetchLike = (address, init) =>
    fetch(address, { ...init, headers: { ...init.headers, user } });
  const link = splitLink({
    condition: ({ type }) => type === "subscription",
    true: httpSubscriptionLink({
      url,
      transformer: superjson,
      EventSource,
      eventSourceOptions: { fetch: withUser },
    }),
    false: httpLink({ url, transformer: superjson, headers: { user } }),
  });
  return createTRPCClient<AppRouter>({ links: [link] });
}

/** An admin on one server, and a thousand viewers with an open page on another. */
async function setUp() {
  const { url: databaseUrl, db } = await demoDatabase();
  const ids = Array.from({ length: CLIENTS }, (_, at) => `reader-${at}`);
  await db.user.createMany({
    data: ids.map((id) => ({ id, name: id, email: `${id}@example.com`, workspaceId: "acme" })),
  });
  await createAppGrantline(db).change(
    ids.map((id) => membership("addMember", id)),
    { author: "bench" },
  );
  const serve = async (): Promise<string> => {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    await startServer(["--import", "tsx", "packages/bench/src/api-server.ts"], url, {
      PORT: String(port),
      DATABASE_URL: databaseUrl,
    });
    return url;
  };
  const [admin, other] = [clientOf(await serve(), "admin"), await serve()];

  const waiting = new Map<string, (snapshot: Snapshot) => void>();
  const nextSnapshot = (id: string): Promise<Snapshot> =>
    new Promise((resolve) => waiting.set(id, resolve));
  for (const id of ids) {
    const first = nextSnapshot(id);
    clientOf(other, id).authz.watch.subscribe(undefined, {
      onData: ({ snapshot }) => snapshot && waiting.get(id)?.(snapshot),
    });
    await first;
  }

  /** From the call that publishes, to the snapshot at each of these clients. */
  async function publish(change: Change, reached: string[]): Promise<number[]> {
    await admin.admin.stage.mutate({ changes: [change] });
    const { version } = await admin.admin.review.query();
    await sleep(PAUSE_MS);
    const mayList = async (id: string): Promise<boolean> =>
      createAuthorizer(await nextSnapshot(id), { user: id }).can("list", "posts");
    const arrivals = reached.map((id) =>
      timed(async () => strictEqual(await mayList(id), change.type === "removeRule")),
    );
    await admin.admin.publish.mutate({ version: version! });
    return Promise.all(arrivals);
  }
  const edit = async (round: number): Promise<number> => {
    await sleep(PAUSE_MS);
    return timed(() => admin.posts.edit.mutate({ id: "post-1", title: `Title ${round}` }));
  };
  return { ids, publish, edit };
}

function membership(type: "addMember" | "removeMember", user: string): Change {
  return { type, membership: { member: { user }, role: "viewer", tenant: "acme" } };
}

/** One person loses their role. Both figures are the 95th percentile. */
export async function revoke(): Promise<Result> {
  const { ids, publish, edit } = await setUp();
  const ours = async (round: number): Promise<number> =>
    (await publish(membership("removeMember", ids[round]!), [ids[round]!]))[0]!;
  const samples = await inTurns({ ours, peer: edit }, 200, 20);
  return { ours: figureOf(samples.ours, 0.95), peer: figureOf(samples.peer, 0.95), unit: "ms" };
}

/** The role that all thousand have is denied an action, and then allowed it again. */
export async function revokeAll(): Promise<Result> {
  const { ids, publish, edit } = await setUp();
  const rule = {
    effect: "deny",
    to: { role: "viewer" },
    action: "list",
    resource: "posts",
    tenant: "acme",
  } as const;
  const ours = async (round: number): Promise<number> =>
    figureOf(await publish({ type: round % 2 ? "removeRule" : "addRule", rule }, ids), 0.95).value;
  const samples = await inTurns({ ours, peer: edit }, 9, 2);
  return { ours: figureOf(samples.ours), peer: figureOf(samples.peer), unit: "ms" };
}
