import * as react from "react";
import type { AnyIdentity } from "../../server/access/callers/identity.ts";
import { requestScope } from "../../server/access/request-scope.ts";
import type { Grantline } from "../../server/create-grantline.ts";
import type { AppTypes } from "../../server/types.ts";
import { interrupt } from "./interrupt.ts";
import { refusalIn, requestGuard, type NextGuard } from "./request-guard.ts";
import { noticeCaches } from "./work-storage.ts";

/** What `createNextGuards` gives. */
export interface NextGuards<T extends AppTypes> {
  /** For Server Actions and route handlers. Throws what `serverAction` and `routeHandler` answer. */
  guard: NextGuard<T>;
  /** For Server Components. Redirects to sign-in, or renders the 403 or the 404 page. */
  guardPage: NextGuard<T>;
  /** For `.catch` in a Server Component: treats a tRPC caller's refusal as `guardPage` would. */
  refusePage: (error: unknown) => never;
}

/** What `createNextGuards` takes. */
export interface NextGuardOptions {
  /** Reads the signed-in user's id from the session. */
  userId: () => Promise<string | null | undefined>;
  /** Reads the tenant of a request whose guard names none. */
  tenant?: () => Promise<string | null | undefined>;
  signInPath: string;
}

/** The same for an app with other callers, or with a context. */
export interface NextCallerOptions<T extends AppTypes> extends Omit<NextGuardOptions, "userId"> {
  identify: () => Promise<AnyIdentity<T["catalog"]> | null | undefined>;
}

/** Next.js 14 gives the App Router a React with `cache`. A test runner's React 18 has none. */
const cache = Reflect.get(react, "cache") as typeof react.cache | undefined;

/** One scope for a page and its layouts. Outside a render, React caches nothing. */
const thisRender = cache ? cache(() => requestScope()) : requestScope;

/** Makes the guards for the App Router. For a 403 page, `guardPage` needs `experimental.authInterrupts`. */
export function createNextGuards<T extends AppTypes>(
  grantline: Grantline<T>,
  options: NextGuardOptions | NextCallerOptions<NoInfer<T>>,
): NextGuards<T> {
  noticeCaches();

  function refusePage(error: unknown): never {
    const refusal = refusalIn(error);
    if (refusal) interrupt(refusal, options.signInPath);
    throw error;
  }

  async function identify(): Promise<AnyIdentity | null | undefined> {
    if ("identify" in options) return options.identify();
    const userId = await options.userId();
    return userId ? { userId } : null;
  }

  const setup = { identify, tenant: options.tenant?.bind(options), scope: thisRender };
  return {
    guard: requestGuard(grantline, { ...setup, isPage: false }),
    guardPage: requestGuard(grantline, {
      ...setup,
      isPage: true,
      around: (check) => check.catch(refusePage),
    }),
    refusePage,
  };
}
