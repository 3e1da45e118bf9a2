import { TRPCError } from "@trpc/server";
import { z } from "zod/v4";
import { MAX_NAME_LENGTH } from "../../../core/catalog/keys.ts";
import { MAX_WATCHED_TENANTS, type SnapshotEvent } from "../../../core/snapshot/format.ts";
import { MAX_BULK } from "../../../data/prisma/table.ts";
import { admitted } from "../../../server/access/authorize.ts";
import { whoIs, type AnyIdentity } from "../../../server/access/callers/identity.ts";
import { runtimeOf } from "../../../server/create-grantline.ts";
import { snapshotEvents } from "../../../server/live/streams.ts";
import type { Watchers } from "../../../server/live/watchers.ts";
import type { AppTypes } from "../../../server/types.ts";
import { asTRPCError, withTRPCErrors } from "../errors.ts";
import { setupOf, type Guards } from "../guards.ts";
import { setupFor } from "../middleware.ts";
import { sessionCheck } from "../streaming/session-check.ts";
import { proceduresFor, router } from "./procedures.ts";

const MAX_STREAMS_PER_USER = 50;

type Events = AsyncIterable<SnapshotEvent, void, unknown>;

const name = z.string().max(MAX_NAME_LENGTH);

const question = z.object({
  action: name,
  resource: name,
  id: z.union([name, z.number()]).optional(),
  field: name.optional(),
});

const watched = z.object({
  tenants: z.array(name.nullable()).min(1).max(MAX_WATCHED_TENANTS).optional(),
});

/** What `createAuthzRouter` takes. */
export interface AuthzOptions {
  /** Serves the pages of visitors too. */
  visitors?: boolean;
}

/** What the React providers need from the server. Mount it as `authz`. */
export function createAuthzRouter<T extends AppTypes, Context>(
  guards: Guards<T, Context>,
  { visitors = false }: AuthzOptions = {},
) {
  const admits = visitors ? (["visitors"] as const) : [];
  const { callers, open } = proceduresFor(guards);

  return router({
    snapshot: callers(admits).query(({ ctx }) => ctx.access.snapshot()),
    // A mutation only so that a long batch travels in the body, not the URL.
    ask: callers(admits)
      .input(z.array(question).max(MAX_BULK))
      .mutation(({ ctx, input }) => ctx.access.answer(input)),
    // It checks the user itself, before each event: a guard would end it on the change that it reports.
    watch: open
      .input(watched.nullish())
      .subscription(async ({ ctx, input, signal }): Promise<Events> => {
        const { grantline, identify } = setupFor(ctx, setupOf(guards));
        const identity = admittedOrRefused(await identify(ctx), admits);
        assertRoomForStream(runtimeOf(grantline).watchers, whoIs(identity)!.id);
        const tenants = input?.tenants ?? [identity.tenant ?? null];
        const session = sessionCheck(() => identify(ctx), identity);
        return withTRPCErrors(
          snapshotEvents(grantline, identity, [...new Set(tenants)], signal, session),
        );
      }),
  });
}

function admittedOrRefused(...args: Parameters<typeof admitted>): AnyIdentity {
  try {
    return admitted(...args);
  } catch (error) {
    throw asTRPCError(error);
  }
}

function assertRoomForStream(watchers: Watchers, id: string): void {
  if (id === "" ? watchers.hasRoomForVisitor : watchers.countOf(id) < MAX_STREAMS_PER_USER) return;
  const message =
    id === ""
      ? "Too many visitors have a stream open."
      : `One user can have ${MAX_STREAMS_PER_USER} streams.`;
  throw new TRPCError({ code: "TOO_MANY_REQUESTS", message });
}
