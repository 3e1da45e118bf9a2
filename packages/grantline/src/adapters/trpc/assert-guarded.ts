import type { AnyTRPCRouter } from "@trpc/server";
import { markOf } from "./marks.ts";

interface Procedure {
  _def: { middlewares: { _type?: string }[] };
}

/**
 * Throws unless every procedure has a guard, or is marked with `allowSignedIn` or `allowPublic`.
 * Wrap the root router in it, so that a forgotten guard stops the server at start.
 */
export function assertGuarded<Router extends AnyTRPCRouter>(router: Router): Router {
  const { procedures, lazy } = router._def as {
    procedures: Record<string, Procedure>;
    lazy: object;
  };
  const faults = Object.keys(lazy).map(
    (path) => `${path} is lazy, so it cannot be checked at start`,
  );

  for (const [path, procedure] of Object.entries(procedures)) {
    const { middlewares } = procedure._def;
    const marks = middlewares.map(markOf);
    const lastInput = middlewares.findLastIndex((middleware) => middleware._type === "input");
    if (!marks.some(Boolean)) {
      faults.push(`${path} has no guard. Add guard(…), allowSignedIn() or allowPublic()`);
    } else if (marks.slice(0, lastInput + 1).includes("record-guard")) {
      // With no input, `where: { id: undefined }` would load and authorize any record.
      faults.push(`${path} has its guard before .input(), where load sees no input`);
    }
  }
  if (faults.length > 0) {
    throw new Error(
      `Some procedures are not guarded:\n${faults.map((it) => `  ${it}.`).join("\n")}`,
    );
  }
  return router;
}
