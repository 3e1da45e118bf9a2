import type { Enforcer } from "casbin";
import { LRUCache } from "lru-cache";
import { tenantsOf } from "../analysis/membership.ts";
import type { AnyCatalog, RecordResource, SubjectOf } from "../catalog/types.ts";
import { Permissions } from "../compile/permissions.ts";
import { createEngine, type Policy } from "../compile/policy.ts";
import { principalOf, type Principal } from "../compile/request.ts";
import { GrantlineError } from "../errors.ts";
import { isStorable, MAX_NAME_LENGTH } from "../policy/keys.ts";
import type { Change } from "../policy/types.ts";
import type { Committed, Signature } from "../store/commit.ts";
import type { Database, Transaction } from "../store/database.ts";
import { PolicyStore } from "../store/policy-store.ts";
import { shareUntilStarted } from "../store/share-until-started.ts";
import { enforcerFor } from "../store/stock-casbin.ts";
import { createAccess } from "./access.ts";
import { listPolicy } from "./administration.ts";
import { editPolicy } from "./edit-policy.ts";
import { syncRoles, type GrantedRole } from "./identity-provider.ts";
import { Judge } from "./judge.ts";
import type { Runtime } from "./runtime.ts";
import type { Access, AppTypes, Identity, PolicyListing } from "./types.ts";

export interface GrantlineOptions<C extends AnyCatalog, Db, User, Models> {
  catalog: C;
  /** The text of the Casbin model. */
  model: string;
  /** The app's Prisma client. Grantline never disconnects it. */
  db: Db;
  /** Each resource's model on `db`, for checked writes, sharing and the browser's questions. */
  models?: Models;
  users: {
    /** Loads users with the catalog's attributes. Leave out those who may not sign in. */
    find: (ids: string[], db: Transaction<Db>) => PromiseLike<readonly User[]>;
    /** The resource whose records are these users. Deleting one then removes their grants. */
    resource?: RecordResource<C>;
    /** The tenant of a request that names none. */
    defaultTenant?: (user: NoInfer<User>) => string | null;
  };
  /** Also asks stock Casbin, and throws if it disagrees. Default: on outside production. */
  verify?: boolean;
  /** Hears of unreadable rows and of records that lack an attribute. Default: `console.error`. */
  onError?: (error: Error) => void;
  /** The clock, for tests. */
  now?: () => number;
}

/** One app's permissions. Create one for each process. */
export interface Grantline<T extends AppTypes = AppTypes> {
  readonly catalog: T["catalog"];
  /** A user's access under the latest policy, or null if there is no such active user. */
  accessFor: (identity: Identity) => Promise<Access<T> | null>;
  /** Changes the policy as trusted code. For a user's change, call `access.change`. */
  change: (changes: readonly Change[], signature: Signature) => Promise<Committed>;
  /** Makes these the roles that `source` gives the user. Memberships from elsewhere stay. */
  syncRoles: (userId: string, source: string, roles: readonly GrantedRole[]) => Promise<Committed>;
  /** The whole policy, across tenants. */
  listPolicy: () => Promise<PolicyListing>;
  revision: () => Promise<number>;
  /** A stock, read-only Casbin enforcer on the latest policy. */
  enforcer: () => Promise<Enforcer>;
}

type NewRow<Model> = Model extends { createMany(args?: infer Args): unknown }
  ? Args extends { data: infer Data }
    ? Exclude<Data, readonly unknown[]>
    : never
  : never;

type NewRows<Db, Models> = { [R in keyof Models]: NewRow<Db[Models[R] & keyof Db]> };

const MAX_CACHED_USERS = 5_000;

/** Joins a catalog, a model and a database. It checks the model at once, and connects on first use. */
export function createGrantline<
  C extends AnyCatalog,
  Db extends Database,
  User extends SubjectOf<C>,
  const Models extends Partial<Record<RecordResource<C>, keyof Db & string>> = Record<never, never>,
>(
  options: GrantlineOptions<C, Db, User, Models>,
): Grantline<{ catalog: C; user: User; rows: NewRows<Db, Models> }> {
  const { catalog, db, users, verify = process.env.NODE_ENV !== "production" } = options;
  const { schema } = catalog;
  const onError = options.onError ?? ((error) => console.error(`[grantline] ${error.message}`));
  const store = new PolicyStore(createEngine(schema, options.model), db, ({ row, problem }) =>
    onError(
      new Error(`Row ${row.id} of casbin_rule is unreadable, and grants nothing. ${problem}`),
    ),
  );
  const runtime: Runtime = {
    store,
    onError,
    models: options.models ?? {},
    userResource: users.resource,
    usersIn: (client) => async (ids) => users.find(ids, client as Transaction<Db>),
    now: options.now ?? (() => Date.now()),
  };
  const findUser = shareUntilStarted(async (id: string) =>
    (await users.find([id], db)).find((user) => user.id === id),
  );

  const enforcerOf = perPolicy(enforcerFor);
  const cacheOf = perPolicy(() => new LRUCache<string, Permissions>({ max: MAX_CACHED_USERS }));
  function permissionsOf(policy: Policy, principal: Principal): Permissions {
    // JSON would give Infinity the same key as null.
    const key = JSON.stringify(
      [principal.tenant, ...principal.attributes.values()],
      (_, value: unknown) => (typeof value === "number" ? { number: String(value) } : value),
    );
    const permissions = cacheOf(policy).get(key) ?? new Permissions(policy, principal);
    cacheOf(policy).set(key, permissions);
    return permissions;
  }

  return {
    catalog,

    async accessFor({ userId, tenant: requested }) {
      if (!isName(userId)) return null;
      const [policy, user] = await orUnavailable(Promise.all([store.current(), findUser(userId)]));
      if (!user) return null;
      const now = runtime.now();
      const tenant = schema.hasTenants ? (requested ?? users.defaultTenant?.(user) ?? null) : null;
      const own = tenant === null ? "all" : tenantsOf(policy, userId, now);
      const isMember =
        tenant === null || (isName(tenant) && (own === "all" || own.includes(tenant)));
      const permissions = permissionsOf(
        policy,
        principalOf(schema, user, isMember ? tenant : null),
      );
      const enforcer = verify ? await enforcerOf(policy) : undefined;
      return createAccess(new Judge(runtime, permissions, now, enforcer), user, isMember);
    },

    change: (changes, signature) =>
      editPolicy(runtime, (draft) => {
        draft.apply(changes);
        return { author: signature.author, note: signature.note };
      }),
    syncRoles: (userId, source, roles) => syncRoles(runtime, userId, source, roles),
    listPolicy: async () => listPolicy(await orUnavailable(store.current()), () => true),
    revision: async () => (await orUnavailable(store.current())).revision,
    // A new one each time: its caller could change it, and `verify` must not be affected.
    enforcer: async () => enforcerFor(await orUnavailable(store.current())),
  };
}

function isName(value: unknown): boolean {
  return (
    typeof value === "string" &&
    value !== "" &&
    value.length <= MAX_NAME_LENGTH &&
    isStorable(value)
  );
}

/** Keeps one value for each revision, for as long as that revision is in use. */
function perPolicy<T>(create: (policy: Policy) => T): (policy: Policy) => T {
  const values = new WeakMap<Policy, T>();
  return (policy) => {
    if (!values.has(policy)) values.set(policy, create(policy));
    return values.get(policy)!;
  };
}

async function orUnavailable<T>(reading: Promise<T>): Promise<T> {
  try {
    return await reading;
  } catch (cause) {
    const message = "Permissions cannot be checked right now. Try again in a moment.";
    throw new GrantlineError("SERVICE_UNAVAILABLE", message, { cause });
  }
}
