import { IncomingMessage } from "node:http";
import type {
  GetServerSideProps,
  GetServerSidePropsContext,
  GetServerSidePropsResult,
  NextApiHandler,
  NextApiRequest,
  NextApiResponse,
} from "next";
import { HTTP_STATUS } from "../../core/errors.ts";
import type { Snapshot } from "../../core/snapshot/format.ts";
import { whoIs, type AnyIdentity, type Identity } from "../../server/access/callers/identity.ts";
import { requestScope } from "../../server/access/request-scope.ts";
import type { Grantline } from "../../server/create-grantline.ts";
import { refuseCrossSiteWrite } from "../../server/http/cross-site.ts";
import { serverAction } from "../../server/http/handlers.ts";
import { headersOf } from "../../server/http/node-messages.ts";
import type { AppTypes } from "../../server/types.ts";
import { refusalIn, requestGuard, type GuardSetup, type NextGuard } from "./request-guard.ts";

export { headersOf, type NextGuard };
export { closeOnShutdown } from "./shutdown.ts";

/** The request of a page or of an API route. */
export type PagesRequest = GetServerSidePropsContext["req"];

/** The `req` in a tRPC context, if an API route made it. It is for an app with both routers. */
export function pagesRequestIn(ctx: object): PagesRequest | undefined {
  return "req" in ctx && ctx.req instanceof IncomingMessage ? (ctx.req as PagesRequest) : undefined;
}

/** What `guardedProps` adds to a page's props, for the provider in `_app`. */
export interface AccessProps {
  grantline: {
    snapshot: Snapshot | null;
    now: number;
    /** Why the page is forbidden. It then has no other props, so show this in its place. */
    refusal: string | null;
  };
}

/** What `createPagesGuards` takes. */
export interface PagesGuardOptions<T extends AppTypes> {
  identify: (req: PagesRequest) => Promise<AnyIdentity<T["catalog"]> | null | undefined>;
  signInPath: string;
}

/** What `createPagesGuards` gives. */
export interface PagesGuards<T extends AppTypes> {
  /** Makes a `getServerSideProps`. A refusal redirects to sign-in, or gives the 403 or the 404 page. */
  guardedProps: <Props extends object>(
    load: (
      guard: NextGuard<T>,
      context: GetServerSidePropsContext,
    ) => Promise<GetServerSidePropsResult<Props>>,
  ) => GetServerSideProps<Props & AccessProps>;
  /** Makes an API route. A refusal becomes its HTTP status, and a cross-site write is refused. */
  guardedRoute: (
    handle: (guard: NextGuard<T>, req: NextApiRequest, res: NextApiResponse) => Promise<unknown>,
  ) => NextApiHandler;
}

/** Makes the guards for the Pages Router. */
export function createPagesGuards<T extends AppTypes>(
  grantline: Grantline<T>,
  options: PagesGuardOptions<NoInfer<T>>,
): PagesGuards<T> {
  function setupFor(req: PagesRequest, isPage: boolean): GuardSetup {
    const scope = requestScope();
    let identity: ReturnType<GuardSetup["identify"]> | undefined;
    return { identify: () => (identity ??= options.identify(req)), scope: () => scope, isPage };
  }

  async function accessProps(setup: GuardSetup, refusal: string | null): Promise<AccessProps> {
    const identity = await setup.identify();
    const isUser = !!identity && whoIs(identity)?.kind === "users";
    const user = { ...(identity as Identity), request: setup.scope() };
    const access = isUser ? await grantline.accessFor(user) : null;
    // Next.js refuses props that hold an `undefined`.
    const snapshot = JSON.parse(JSON.stringify(access?.snapshot() ?? null)) as Snapshot | null;
    return { grantline: { snapshot, now: access?.now ?? Date.now(), refusal } };
  }

  async function refusedPage<Props>(
    error: unknown,
    setup: GuardSetup,
    { req, res }: GetServerSidePropsContext,
  ): Promise<GetServerSidePropsResult<Props & AccessProps>> {
    const { code, message = "" } = refusalIn(error) ?? {};
    if (code === "UNAUTHORIZED")
      return { redirect: { destination: options.signInPath, permanent: false } };
    if (code === "NOT_FOUND") return { notFound: true };
    if (code !== "FORBIDDEN") throw error;
    // On a link within the app, Next.js takes any other status than 200 for a crash.
    if (!req.headers["x-nextjs-data"]) res.statusCode = HTTP_STATUS.FORBIDDEN;
    return { props: (await accessProps(setup, message)) as Props & AccessProps };
  }

  return {
    guardedProps: (load) => async (context) => {
      const setup = setupFor(context.req, true);
      const checks = { open: 0, passed: 0 };
      const around: GuardSetup["around"] = async (check) => {
        checks.open++;
        const given = await check.finally(() => checks.open--);
        checks.passed++;
        return given;
      };
      try {
        const result = await load(requestGuard(grantline, { ...setup, around }), context);
        if (!("props" in result)) return result;
        const props = await result.props;
        if (checks.open > 0 || checks.passed === 0)
          throw new Error("guardedProps was given props before a guard had passed. Await one.");
        return { ...result, props: { ...props, ...(await accessProps(setup, null)) } };
      } catch (error) {
        return refusedPage(error, setup, context);
      }
    },

    guardedRoute: (handle) => async (req, res) => {
      const result = await serverAction(() => {
        refuseCrossSiteWrite({ method: req.method ?? "", headers: headersOf(req) });
        return handle(requestGuard(grantline, setupFor(req, false)), req, res);
      })();
      if (result.ok) return;
      const { ok: _, ...refusal } = result;
      // What was sent must not pass for the whole answer.
      if (res.headersSent) res.destroy();
      else res.status(HTTP_STATUS[refusal.code]).json(refusal);
    },
  };
}
