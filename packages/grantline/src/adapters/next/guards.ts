// Node needs the file's extension, with which Next.js would bundle the browser's version.
import { forbidden, notFound, redirect } from "#next-navigation";
import { cache } from "react";
import type {
  CollectionAction,
  GuardedRecord,
  IdOf,
  RecordAction,
  RecordOf,
  RecordResource,
  ResourceName,
} from "../../core/catalog/types.ts";
import { GrantlineError } from "../../core/errors.ts";
import {
  authorize,
  authorizeSome,
  loadById,
  signedInAccess,
} from "../../server/access/authorize.ts";
import { requestScope } from "../../server/access/request-scope.ts";
import type { Grantline } from "../../server/create-grantline.ts";
import type { Access, AppTypes } from "../../server/types.ts";
import { noticeCaches } from "./work-storage.ts";

interface InTenant {
  /** The tenant that the URL or the form names. */
  tenant?: string | null | undefined;
}

/** The check of the tRPC guard, as a call. */
export interface NextGuard<T extends AppTypes> {
  <R extends ResourceName<T["catalog"]>>(
    action: NoInfer<CollectionAction<T["catalog"], R>>,
    resource: R,
    options?: InTenant,
  ): Promise<{ access: Access<T> }>;

  /** Loads the record with an id, and gives it masked. */
  <R extends RecordResource<T["catalog"]>>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    options: InTenant & { id: NoInfer<IdOf<T["catalog"], R>>; load?: never },
  ): Promise<{ access: Access<T>; record: GuardedRecord<T["catalog"], R> }>;

  <R extends ResourceName<T["catalog"]>, Row extends RecordOf<T["catalog"], R>>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    options: InTenant & {
      load: () => Row | null | undefined | PromiseLike<Row | null | undefined>;
    },
  ): Promise<{ access: Access<T>; record: Row }>;

  /** Admits whoever may take the action on some record, as to an empty form. It authorizes none. */
  some: <R extends ResourceName<T["catalog"]>>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    options?: InTenant,
  ) => Promise<{ access: Access<T> }>;

  /** Admits every signed-in user. */
  signedIn: (options?: InTenant) => Promise<{ access: Access<T> }>;
}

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

/** One scope for a page and its layouts. Outside a render, React caches nothing. */
const thisRender = cache(() => requestScope());

/** Makes the guards for the App Router. `guardPage` needs `experimental.authInterrupts`. */
export function createNextGuards<T extends AppTypes>(
  grantline: Grantline<T>,
  options: NextGuardOptions,
): NextGuards<T> {
  noticeCaches();

  function refusePage(error: unknown): never {
    const refusal = error instanceof GrantlineError ? error : (error as Error | null)?.cause;
    if (refusal instanceof GrantlineError) interrupt(refusal, options.signInPath);
    throw error;
  }

  function guardWith(isPage: boolean): NextGuard<T> {
    const admit = async (
      place: InTenant | undefined,
      check: (access: Access<T>) => unknown,
    ): Promise<object> => {
      const userId = await options.userId();
      const tenant = place?.tenant ?? (await options.tenant?.());
      try {
        const access = await signedInAccess(
          grantline,
          userId ? { userId, tenant, request: thisRender() } : null,
          isPage ? "read" : undefined,
        );
        return { access, record: await check(access) };
      } catch (error) {
        if (isPage) refusePage(error);
        throw error;
      }
    };
    const guard = (
      action: string,
      resource: string,
      place?: InTenant & { load?: () => unknown; id?: unknown },
    ) =>
      admit(place, (access) => {
        // For one who may do this to no record, "forbidden" is more use, and reveals no record.
        if (isPage) authorizeSome(access, action, resource);
        // A page may pass all its route's parameters, so an `id` counts only for an action on a record.
        const isOnRecord = grantline.catalog.schema.resources
          .get(resource)
          ?.actions.includes(action);
        const byId =
          isOnRecord && place && "id" in place
            ? () => loadById(access, action, resource, place.id)
            : undefined;
        return authorize(access, action, resource, place?.load ?? byId);
      });
    guard.some = (action: string, resource: string, place?: InTenant) =>
      admit(place, (access) => authorizeSome(access, action, resource));
    guard.signedIn = (place?: InTenant) => admit(place, () => undefined);
    return guard as unknown as NextGuard<T>;
  }

  return { guard: guardWith(false), guardPage: guardWith(true), refusePage };
}

function interrupt({ code, message }: GrantlineError, signInPath: string): void {
  if (code === "UNAUTHORIZED") redirect(signInPath);
  if (code === "NOT_FOUND") notFound();
  if (code !== "FORBIDDEN") return;
  try {
    forbidden();
  } catch (signal) {
    // The digest is all that Next.js passes to the browser. ForbiddenBoundary reads the reason back.
    if (signal instanceof Error && "digest" in signal)
      signal.digest = `${String(signal.digest)};${message}`;
    throw signal;
  }
}
