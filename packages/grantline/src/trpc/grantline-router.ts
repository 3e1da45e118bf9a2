import { initTRPC } from "@trpc/server";
import type { Access, AppTypes } from "../server/types.ts";
import { createAdminRouter, type People } from "./admin-router.ts";
import { createAuthzRouter } from "./authz-router.ts";
import type { Guards } from "./guards.ts";

/**
 * A root router with `authz` and `admin`, for an endpoint beside the app's own. Its clients need no
 * transformer.
 */
export function createGrantlineRouter<T extends AppTypes, Context extends object>(
  guards: Guards<T, Context>,
  options: { people: People<Access<T>> },
) {
  const { router } = initTRPC.context<Context>().create({
    errorFormatter: ({ shape, error }) =>
      error.code === "INTERNAL_SERVER_ERROR"
        ? { ...shape, message: "Something went wrong on the server." }
        : shape,
  });
  return router({ authz: createAuthzRouter(guards), admin: createAdminRouter(guards, options) });
}

/** The type of the router that `createGrantlineRouter` makes, for `createTRPCClient`. */
export type GrantlineRouter = ReturnType<typeof createGrantlineRouter<AppTypes, object>>;
