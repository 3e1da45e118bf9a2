import { initTRPC, type TRPCBuiltRouter, type TRPCDefaultErrorShape } from "@trpc/server";
import type { Access, AppTypes } from "../../../server/types.ts";
import type { Guards } from "../guards.ts";
import { createAdminRouter, type People } from "./admin-router.ts";
import { createAuthzRouter, type AuthzOptions } from "./authz-router.ts";

type RecordOf<Create extends (...args: never[]) => { _def: { record: unknown } }> =
  ReturnType<Create>["_def"]["record"];

/** The type of the router that `createGrantlineRouter` makes, for `createTRPCClient`. */
export type GrantlineRouter<Context extends object = object> = TRPCBuiltRouter<
  { ctx: Context; meta: object; errorShape: TRPCDefaultErrorShape; transformer: false },
  {
    authz: RecordOf<typeof createAuthzRouter<AppTypes, object>>;
    admin: RecordOf<typeof createAdminRouter<AppTypes, object>>;
  }
>;

/**
 * A root router with `authz` and `admin`, for an endpoint beside the app's own. Its clients need no
 * transformer.
 */
export function createGrantlineRouter<T extends AppTypes, Context extends object>(
  guards: Guards<T, Context>,
  options: AuthzOptions & { people: People<Access<T>> },
): GrantlineRouter<Context> {
  const { router } = initTRPC.create({
    errorFormatter: ({ shape, error }) =>
      error.code === "INTERNAL_SERVER_ERROR"
        ? { ...shape, message: "Something went wrong on the server." }
        : shape,
  });
  const parts = {
    authz: createAuthzRouter(guards, options),
    admin: createAdminRouter(guards, options),
  };
  return router(parts) as unknown as GrantlineRouter<Context>;
}
