import type { Enforcer } from "casbin";
import { ANY } from "../core/catalog/keys.ts";
import type { AnyCatalog, ModelsOf, RecordResource, SubjectOf } from "../core/catalog/types.ts";
import type { Change } from "../core/rules/types.ts";
import type { Database } from "../data/sql/connection/database.ts";
import { accessLoader } from "./access/access-loader.ts";
import type {
  AnyIdentity,
  UserIdentity,
  ServiceAccount,
  Visitor,
} from "./access/callers/identity.ts";
import { refusingCaches } from "./access/next-cache.ts";
import type { AuditLog } from "./audit/types.ts";
import { listPolicy } from "./changes/administration.ts";
import type { Committed, Signature } from "./changes/commit.ts";
import { editPolicy, tenantsOfChanges } from "./changes/edit-policy.ts";
import { syncRoles, type GrantedRole } from "./changes/identity-provider.ts";
import { storedUserId } from "./changes/spellings.ts";
import { enforcerFor } from "./enforcer/stock-casbin.ts";
import { writableEnforcer } from "./enforcer/writable/enforcer.ts";
import { noteInstance } from "./open-instances.ts";
import type { GrantlineOptions } from "./options.ts";
import { policyWithTableRoles } from "./table-roles/listing.ts";
import { createRuntime, type Runtime, type RuntimeOptions } from "./runtime.ts";
import type { SecondOpinionStatus } from "./second-opinion/second-opinion.ts";
import { noCounts, tallyOf } from "./second-opinion/tally.ts";
import { scopeForChanging, type Scope, type View } from "./store/policy-store.ts";
import { postgresTables, type Tables } from "./store/tables.ts";
import type { Access, AccessOptions, AnyAccess, AppTypes, PolicyListing } from "./types.ts";

/** The state of one server. */
export interface Health {
  /** Whether it could confirm its policy just now. If not, guards answer 503. */
  ready: boolean;
  /** The revision in memory, or null before the first read. */
  revision: number | null;
  /** Whether LISTEN is connected. Without it, open pages hear of a change by polling. */
  listening: boolean;
  /** Open pages and guarded subscriptions. */
  streams: number;
  cachedRows: number;
  audit: { buffered: number; dropped: number };
  secondOpinion: SecondOpinionStatus;
}

interface AccessFor<T extends AppTypes> {
  (identity: UserIdentity<T["catalog"]>, options?: AccessOptions): Promise<Access<T> | null>;
  (identity: Visitor<T["catalog"]>, options?: AccessOptions): Promise<Access<T, null>>;
  (
    identity: ServiceAccount<T["catalog"]>,
    options?: AccessOptions,
  ): Promise<Access<T, null> | null>;
  (identity: AnyIdentity<T["catalog"]>, options?: AccessOptions): Promise<AnyAccess<T> | null>;
  // Last too, so that `Parameters` and `ReturnType` give a user's.
  (identity: UserIdentity<T["catalog"]>, options?: AccessOptions): Promise<Access<T> | null>;
}

/** One app's permissions. Create one for each process. */
export interface Grantline<T extends AppTypes = AppTypes> {
  readonly catalog: T["catalog"];
  /** A caller's access under the latest policy, or null if there is no such active user. */
  accessFor: AccessFor<T>;
  /** Changes the policy as trusted code. For a user's change, call `access.change`. */
  change: (changes: readonly Change[], signature: Signature) => Promise<Committed>;
  /** Makes these the roles that `source` gives the user. Memberships from elsewhere stay. */
  syncRoles: (userId: string, source: string, roles: readonly GrantedRole[]) => Promise<Committed>;
  /** Tells a user's open pages, on every server, of a change to their row made outside `access`. */
  userChanged: (userId: string) => Promise<void>;
  /** The whole policy, across tenants. */
  listPolicy: () => Promise<PolicyListing>;
  revision: () => Promise<number>;
  /** A stock, read-only Casbin enforcer on the latest policy, with the roles that the app's tables give now. */
  enforcer: () => Promise<Enforcer>;
  /** The same with Casbin's management and RBAC calls. Each commits one revision, as trusted code. */
  writableEnforcer: (signature: Signature) => Promise<Enforcer>;
  health: () => Promise<Health>;
  readonly audit: AuditLog;
  /** For shutdown: ends the open streams, stops listening and sampling, and writes the waiting audit entries. */
  close: () => Promise<void>;
}

type NewRow<Model> = Model extends { createMany(args?: infer Args): unknown }
  ? Args extends { data: infer Data }
    ? Exclude<Data, readonly unknown[]>
    : never
  : never;

export type NewRows<Db, Models> = { [R in keyof Models]: NewRow<Db[Models[R] & keyof Db]> };

// Not a WeakMap: a bundler may load this module twice.
const RUNTIME = Symbol.for("grantline.runtime");

export function runtimeOf(grantline: object): Runtime {
  return (grantline as { [RUNTIME]: Runtime })[RUNTIME];
}

/** Joins a catalog, a model and a database. It checks the model at once, and connects on first use. */
export function createGrantline<
  C extends AnyCatalog,
  Db extends Database,
  User extends SubjectOf<C>,
  const Models extends Partial<Record<RecordResource<C>, keyof Db & string>> = Record<never, never>,
>(
  options: GrantlineOptions<C, Db, User, Models>,
): Grantline<{
  catalog: C;
  user: User;
  rows: NewRows<Db, ModelsOf<C> & Models>;
  client: Db;
  models: ModelsOf<C> & Models;
}> {
  // The app's types exist only for callers. Underneath, every name is checked as a string.
  return grantlineOn(postgresTables, options as unknown as RuntimeOptions) as never;
}

export function grantlineOn(tables: Tables, options: RuntimeOptions): Grantline {
  const runtime = createRuntime(options, tables);
  const { store, watchers, reporter, secondOpinion } = runtime;
  const { verify = process.env.NODE_ENV !== "production" } = options;
  const current = (scope: Scope): Promise<View> => runtime.orUnavailable(store.current(scope));

  const grantline: Grantline = {
    catalog: options.catalog,
    audit: reporter.writer,
    accessFor: refusingCaches(accessLoader(runtime, verify)) as Grantline["accessFor"],
    change: async (changes, { author, note }) =>
      editPolicy(
        runtime,
        scopeForChanging(tenantsOfChanges(changes)),
        (draft) => {
          draft.apply(changes);
          return { author, note };
        },
        { size: changes.length },
      ),
    syncRoles: (userId, source, roles) => syncRoles(runtime, userId, source, roles),
    async userChanged(givenId) {
      const userId = await storedUserId(runtime, givenId);
      await tables.announceUsers(store.db, [userId]);
      watchers.userChanged(userId);
    },
    async listPolicy() {
      const { policy, head } = await current("all");
      return listPolicy(policy, head.revision, () => true);
    },
    revision: async () => (await current([])).head.revision,
    // A new one each time: its caller could change it, and `verify` must not be affected.
    enforcer: async () =>
      enforcerFor(await policyWithTableRoles(runtime, (await current("all")).policy, ANY)),
    writableEnforcer: (signature) => writableEnforcer(runtime, signature),

    async health() {
      watchers.listen();
      const ready = await current([]).then(
        () => true,
        () => false,
      );
      const { revision, cachedRows, head } = store;
      return {
        ready,
        revision,
        ...watchers.status,
        cachedRows,
        audit: reporter.writer.status(),
        secondOpinion: await secondOpinion.status(head ? tallyOf(head).total : noCounts()),
      };
    },
    async close() {
      watchers.close();
      await Promise.all([secondOpinion.close(), reporter.writer.close()]);
    },
  };
  noteInstance(grantline);
  return Object.defineProperty(grantline, RUNTIME, { value: runtime });
}
