import type { AnyTRPCRouter, inferRouterContext } from "@trpc/server";
import { ACTOR, type Actor } from "../../server/access/callers/actor.ts";

/** For tests: a tRPC caller whose guards see this user, whatever the app's sessions look like. */
export function callerAs<Router extends AnyTRPCRouter>(
  router: Router,
  actor: Actor,
  ...[context]: object extends inferRouterContext<Router>
    ? [context?: inferRouterContext<Router>]
    : [context: inferRouterContext<Router>]
): ReturnType<Router["createCaller"]> {
  const withActor = { ...context, [ACTOR]: actor };
  return router.createCaller(withActor) as ReturnType<Router["createCaller"]>;
}
