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
import type { AnyTRPCRouter } from "@trpc/server";
import { EventSource, type FetchLike } from "eventsource";
import type { Change, Snapshot } from "grantline";
import { createAuthorizer } from "grantline/client";
import superjson from "superjson";
import type { BareRouter } from "../bare-streams.ts";
import { demoDatabase } from "../database.ts";
import { figureOf, inTurns, timed, type Result } from "../measure.ts";
import { startServer } from "../processes.ts";

const CLIENTS = 1_000;
const PAUSE_MS = 40;

function clientOf<Router extends AnyTRPCRouter = AppRouter>(
  url: string,
  user: string,
): TRPCClient<Router> {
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
  return createTRPCClient<Router>({ links: [link] });
}

async function serve(file: string, env = {}): Promise<string> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  await startServer(["--import", "tsx", `packages/bench/src/${file}`], url, {
    ...env,
    PORT: String(port),
  });
  return url;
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
  const serveApp = (): Promise<string> => serve("api-server.ts", { DATABASE_URL: databaseUrl });
  const [admin, other] = [clientOf(await serveApp(), "admin"), await serveApp()];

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
  return { ids, publish, edit, snapshot: await clientOf(other, ids[0]!).authz.snapshot.query() };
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

/** The 95th percentile of a message's way to a thousand streams, with no Grantline. */
async function bareBroadcast(message: object): Promise<() => Promise<number>> {
  const client = clientOf<BareRouter>(await serve("bare-streams.ts"), "");
  const waiting: (() => void)[] = [];
  const next = (at: number): Promise<void> => new Promise((resolve) => (waiting[at] = resolve));
  for (let at = 0; at < CLIENTS; at++) {
    const open = next(at);
    client.watch.subscribe(undefined, { onData: () => waiting[at]!() });
    await open;
  }
  return async () => {
    await sleep(PAUSE_MS);
    const arrivals = waiting.map((_, at) => timed(() => next(at)));
    await client.send.mutate(message);
    return figureOf(await Promise.all(arrivals), 0.95).value;
  };
}

/** The role that all thousand have is denied an action, and then allowed it again. */
export async function revokeAll(): Promise<Result> {
  const { ids, publish, edit, snapshot } = await setUp();
  const bare = await bareBroadcast({ tenant: "acme", snapshot });
  const rule = {
    effect: "deny",
    to: { role: "viewer" },
    action: "list",
    resource: "posts",
    tenant: "acme",
  } as const;
  const ours = async (round: number): Promise<number> =>
    figureOf(await publish({ type: round % 2 ? "removeRule" : "addRule", rule }, ids), 0.95).value;
  const samples = await inTurns({ ours, peer: edit, bare }, 9, 2);
  const note = `tRPC alone sends one ready snapshot to all in ${figureOf(samples.bare).value.toFixed()} ms`;
  return { ours: figureOf(samples.ours), peer: figureOf(samples.peer), unit: "ms", note };
}
