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
} from "../../server/access/callers/identity.ts";
import type { RequestScope } from "../../server/access/request-scope.ts";
import type { Grantline } from "../../server/create-grantline.ts";
import type { Access, AppTypes } from "../../server/types.ts";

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

/** How one of Next.js's routers tells a guard about the request. */
export interface GuardSetup {
  identify: () => Promise<AnyIdentity | null | undefined>;
  tenant?: (() => Promise<string | null | undefined>) | undefined;
  scope: () => RequestScope;
  /** A page only reads, and tells someone with no access at all that it is forbidden. */
  isPage: boolean;
  /** Sees each check as it starts, and gives what the guard returns. */
  around?: (check: Promise<object>) => Promise<object>;
}

type Place = OnRecord<AppTypes> & { load?: () => unknown; id?: unknown };

/** The guard of both routers. */
export function requestGuard<T extends AppTypes>(
  grantline: Grantline<T>,
  setup: GuardSetup,
  admits: readonly Admitted[] = [],
): NextGuard<T> {
  const untyped = grantline as unknown as Grantline;
  const { isPage, around = (check) => check } = setup;

  async function identityAt(place: Place, kinds = admits): Promise<AnyIdentity> {
    const identity = withContext(admitted(await setup.identify(), kinds), place.context);
    const isPlaced = !!identity.personal || (identity.tenant ?? null) !== null;
    const tenant = place.tenant ?? (isPlaced ? null : await setup.tenant?.()) ?? null;
    return tenant === null ? identity : askingIn(identity, { tenant });
  }

  async function admit(
    caller: Promise<AnyIdentity>,
    check: (access: Access) => unknown,
  ): Promise<object> {
    const identity = { ...(await caller), request: setup.scope() };
    const access = await admittedAccess(untyped, identity, isPage ? "read" : undefined, { admits });
    return { access, record: await check(access) };
  }

  const guard = (action: string, resource: string, place: Place = {}) => {
    const { load, id } = place;
    // A page may pass all its route's parameters, so an `id` counts only for an action on a record.
    const isById =
      "id" in place && grantline.catalog.schema.resources.get(resource)?.actions.includes(action);
    const findTenant = place.findTenant === true && !!(load ?? isById);
    const caller = identityAt(place).then((identity) =>
      findTenant ? inTenantOfRecord(untyped, identity, resource, { id, load }) : identity,
    );
    const check = (access: Access): unknown => {
      // For one who may do this to no record, "forbidden" is more use, and reveals no record.
      if (isPage && !findTenant) authorizeSome(access, action, resource);
      const byId = isById ? () => loadById(access, action, resource, id) : undefined;
      return authorize(access, action, resource, load ?? byId, findTenant);
    };
    return around(admit(caller, check));
  };
  guard.some = (action: string, resource: string, place: Place = {}) =>
    around(admit(identityAt(place), (access) => authorizeSome(access, action, resource)));
  guard.signedIn = (place: Place = {}) => around(admit(identityAt(place, []), () => undefined));
  guard.admitting = (...kinds: Admitted[]) => requestGuard(grantline, setup, [...admits, ...kinds]);
  return guard as unknown as NextGuard<T>;
}

/** The refusal behind an error of a guard, of `access`, or of a tRPC caller. */
export function refusalIn(error: unknown): GrantlineError | undefined {
  const refusal = error instanceof GrantlineError ? error : (error as Error | null)?.cause;
  return refusal instanceof GrantlineError ? refusal : undefined;
}
