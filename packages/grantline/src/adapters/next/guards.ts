// Node needs the file's extension, with which Next.js would bundle the browser's version.
import { forbidden, notFound, redirect } from "#next-navigation";
import { cache } from "react";
import type {
  CollectionAction,
  GivenContext,
  GuardedRecord,
  IdOf,
  RecordAction,
  RecordOf,
  RecordResource,
  ResourceName,
} from "../../core/catalog/types.ts";
import { GrantlineError } from "../../core/errors.ts";
import {
  admitted,
  admittedAccess,
  authorize,
  authorizeSome,
  inTenantOfRecord,
  loadById,
} from "../../server/access/authorize.ts";
import {
  askingIn,
  withContext,
  type Admitted,
  type AnyIdentity,
} from "../../server/access/identity.ts";
import { requestScope } from "../../server/access/request-scope.ts";
import type { Grantline } from "../../server/create-grantline.ts";
import type { Access, AppTypes } from "../../server/types.ts";
import { noticeCaches } from "./work-storage.ts";

interface InTenant<T extends AppTypes> {
  /** The tenant that the URL or the form names. */
  tenant?: string | null | undefined;
  /** Adds to the request's context, as a link's token from the URL. */
  context?: GivenContext<T["catalog"]> | undefined;
}

interface OnRecord<T extends AppTypes> extends InTenant<T> {
  /** Decides in the tenant that the record is in, whichever the request names. */
  findTenant?: boolean;
}

/** The check of the tRPC guard, as a call. */
export interface NextGuard<T extends AppTypes, User = T["user"]> {
  <R extends ResourceName<T["catalog"]>>(
    action: NoInfer<CollectionAction<T["catalog"], R>>,
    resource: R,
    options?: InTenant<T>,
  ): Promise<{ access: Access<T, User> }>;

  /** Loads the record with an id, and gives it masked. */
  <R extends RecordResource<T["catalog"]>>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    options: OnRecord<T> & { id: NoInfer<IdOf<T["catalog"], R>>; load?: never },
  ): Promise<{ access: Access<T, User>; record: GuardedRecord<T["catalog"], R> }>;

  <R extends ResourceName<T["catalog"]>, Row extends RecordOf<T["catalog"], R>>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    options: OnRecord<T> & {
      load: () => Row | null | undefined | PromiseLike<Row | null | undefined>;
    },
  ): Promise<{ access: Access<T, User>; record: Row }>;

  /** Admits whoever may take the action on some record, as to an empty form. It authorizes none. */
  some: <R extends ResourceName<T["catalog"]>>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    options?: InTenant<T>,
  ) => Promise<{ access: Access<T, User> }>;

  /** Admits every signed-in user. */
  signedIn: (options?: InTenant<T>) => Promise<{ access: Access<T> }>;

  /** The same guard, which lets these callers ask too. `access.user` can then be null. */
  admitting: (...kinds: [Admitted, ...Admitted[]]) => NextGuard<T, T["user"] | null>;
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

/** The same for an app with other callers, or with a context. */
export interface NextCallerOptions<T extends AppTypes> extends Omit<NextGuardOptions, "userId"> {
  identify: () => Promise<AnyIdentity<T["catalog"]> | null | undefined>;
}

type Place = OnRecord<AppTypes> & { load?: () => unknown; id?: unknown };

/** One scope for a page and its layouts. Outside a render, React caches nothing. */
const thisRender = cache(() => requestScope());

/** Makes the guards for the App Router. `guardPage` needs `experimental.authInterrupts`. */
export function createNextGuards<T extends AppTypes>(
  grantline: Grantline<T>,
  options: NextGuardOptions | NextCallerOptions<NoInfer<T>>,
): NextGuards<T> {
  noticeCaches();

  function refusePage(error: unknown): never {
    const refusal = error instanceof GrantlineError ? error : (error as Error | null)?.cause;
    if (refusal instanceof GrantlineError) interrupt(refusal, options.signInPath);
    throw error;
  }

  const untyped = grantline as unknown as Grantline;

  async function identify(): Promise<AnyIdentity | null | undefined> {
    if ("identify" in options) return options.identify();
    const userId = await options.userId();
    return userId ? { userId } : null;
  }

  async function identityAt(place: Place, admits: readonly Admitted[]): Promise<AnyIdentity> {
    const identity = withContext(admitted(await identify(), admits), place.context);
    const isPlaced = !!identity.personal || (identity.tenant ?? null) !== null;
    const tenant = place.tenant ?? (isPlaced ? null : await options.tenant?.()) ?? null;
    return tenant === null ? identity : askingIn(identity, { tenant });
  }

  function guardWith(isPage: boolean, admits: readonly Admitted[] = []): NextGuard<T> {
    const admit = async (
      caller: Promise<AnyIdentity>,
      check: (access: Access) => unknown,
    ): Promise<object> => {
      try {
        const identity = { ...(await caller), request: thisRender() };
        const purpose = isPage ? "read" : undefined;
        const access = await admittedAccess(untyped, identity, purpose, { admits });
        return { access, record: await check(access) };
      } catch (error) {
        if (isPage) refusePage(error);
        throw error;
      }
    };
    const guard = (action: string, resource: string, place: Place = {}) => {
      const { load, id } = place;
      // A page may pass all its route's parameters, so an `id` counts only for an action on a record.
      const isById =
        "id" in place && grantline.catalog.schema.resources.get(resource)?.actions.includes(action);
      const findTenant = place.findTenant === true && !!(load ?? isById);
      const caller = identityAt(place, admits).then((identity) =>
        findTenant ? inTenantOfRecord(untyped, identity, resource, { id, load }) : identity,
      );
      return admit(caller, (access) => {
        // For one who may do this to no record, "forbidden" is more use, and reveals no record.
        if (isPage && !findTenant) authorizeSome(access, action, resource);
        const byId = isById ? () => loadById(access, action, resource, id) : undefined;
        return authorize(access, action, resource, load ?? byId, findTenant);
      });
    };
    guard.some = (action: string, resource: string, place: Place = {}) =>
      admit(identityAt(place, admits), (access) => authorizeSome(access, action, resource));
    guard.signedIn = (place: Place = {}) => admit(identityAt(place, []), () => undefined);
    guard.admitting = (...kinds: Admitted[]) => guardWith(isPage, [...admits, ...kinds]);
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
