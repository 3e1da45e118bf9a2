import { grantline } from "@app/db";
import { initTRPC } from "@trpc/server";
import type { RequestScope } from "grantline/server";
import { assertGuarded, createAuthzRouter, createGuards } from "grantline/trpc";
import { formatError } from "./errors.ts";

interface PreviewContext {
  tenant: string | undefined;
  context: { previewHash: string };
  request: RequestScope;
}

const { router } = initTRPC.context<PreviewContext>().create({ errorFormatter: formatError });

const guards = createGuards(grantline, (ctx: PreviewContext) => ({ ...ctx, visitor: true }));

/** What an open preview follows. It is apart from the app's router, which admits no visitor. */
export const previewRouter = assertGuarded(
  router({ authz: createAuthzRouter(guards, { visitors: true }) }),
);

export type PreviewRouter = typeof previewRouter;
