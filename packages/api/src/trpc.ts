import { grantline } from "@app/db";
import { initTRPC } from "@trpc/server";
import type { RequestScope } from "grantline/server";
import { createGuards } from "grantline/trpc";
import superjson from "superjson";
import { formatError } from "./errors.ts";

export interface Context {
  userId: string | undefined;
  /** As the request states it. The guards check the membership. */
  workspace: string | undefined;
  request: RequestScope;
}

const t = initTRPC
  .context<Context>()
  .create({ transformer: superjson, errorFormatter: formatError });

export const { router, procedure, createCallerFactory } = t;

export const guards = createGuards(
  grantline,
  ({ userId, workspace, request }: Context) =>
    userId ? { userId, tenant: workspace, request } : null,
  { db: true },
);

export const { guard, allowSignedIn } = guards;
