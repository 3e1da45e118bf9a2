import type { Grantee } from "../core/catalog/keys.ts";
import type {
  ActionName,
  Answered,
  AnyCatalog,
  AskingResource,
  FieldName,
  IdOf,
  Masked,
  ModelsOf,
  MovableResource,
  RecordAction,
  RecordOf,
  RecordResource,
  ResourceName,
  Target,
  TenantField,
} from "../core/catalog/types.ts";
import type { ListedMembership, ListedRule } from "../core/rules/describe.ts";
import type { Change } from "../core/rules/types.ts";
import type { Decision, Question, Snapshot } from "../core/snapshot/format.ts";
import type { ArgumentsOf, EnforcingClient, ModelAcrossTenants } from "../data/client/types.ts";
import type { Where } from "../data/prisma/types.ts";
import type { SqlFragment } from "../data/sql/conditions/fragment.ts";
import type { Queryable } from "../data/sql/connection/database.ts";
import type { RequestScope } from "./access/request-scope.ts";
import type { Committed } from "./changes/commit.ts";

/** The types of one app, as `createGrantline` infers them. */
export interface AppTypes {
  catalog: AnyCatalog;
  user: { id: string };
  /** For each resource with a Prisma model: the columns of a new row. */
  rows: object;
  /** The app's Prisma client. */
  client?: unknown;
  /** Each resource's property on it. */
  models?: unknown;
}

/** How fresh the policy of one check must be. */
export interface AccessOptions {
  /** Skips the revision read if one began within this time. A revocation may take as long to hold. */
  maxStaleMs?: number | undefined;
}

/** The resources in `Asking` take only a record that came with the database's answers. */
type Check<C extends AnyCatalog, Result, Asking = AskingResource<C>> = <
  R extends ResourceName<C>,
  A extends ActionName<C, R>,
>(
  action: A,
  resource: R,
  ...target: NoInfer<Target<C, R, A, (R extends Asking ? never : RecordOf<C, R>) | Answered<R>>>
) => Result;

/** A query or a row can reach any resource, so one that may need the database rules them all out. */
type Unasking<C extends AnyCatalog> = [AskingResource<C>] extends [never]
  ? RecordResource<C>
  : never;

/** The parts of a Prisma query that could reveal a field. */
export interface ListQuery {
  where?: object | undefined;
  orderBy?: object | undefined;
  /** Refused: Prisma's cursor shows where a hidden record sorts. Use `skip` or `where`. */
  cursor?: undefined;
}

/** Where a literal type is expected, the compiler does not widen `"asc"` or an enum's value to `string`. */
type Literals = "asc" | true | Literals[] | { [key: string]: Literals };

type LiteralQuery = Partial<Record<"where" | "orderBy", Exclude<Literals, "asc" | true>>> &
  Partial<Record<"select" | "include" | "distinct", Literals>> & { cursor?: undefined };

/** Checks, filters and masks. They decide on one revision at one time. */
export interface Checks<C extends AnyCatalog> {
  can: Check<C, boolean>;
  decide: Check<C, Decision>;
  /** `decide`, after asking the database about related rows, and the action's decider if it has one. */
  check: Check<C, Promise<Decision>, never>;
  /** Throws `NOT_FOUND` or `FORBIDDEN` unless the action is allowed. */
  require: Check<C, void>;
  /** Whether the action may be allowed on some record. It is for menus, and authorizes nothing. */
  canSome: <R extends ResourceName<C>>(
    action: NoInfer<ActionName<C, R>>,
    resource: R,
    field?: NoInfer<FieldName<C, R>>,
  ) => boolean;
  /** A Prisma `where` for the records of this tenant on which the action is allowed. */
  where: <R extends Exclude<RecordResource<C>, AskingResource<C>>>(
    action: NoInfer<RecordAction<C, R>>,
    resource: R,
  ) => Where<C, R>;
  /** The same as SQL, for any rule. It hides no field. `alias` is the table's name in your query. */
  sql: <R extends keyof ModelsOf<C> & string>(
    action: NoInfer<RecordAction<C, R>>,
    resource: R,
    options?: { alias?: string },
  ) => SqlFragment;
  /** Narrows a query to what the user sees. Throws if it filters or sorts by a hidden field. */
  query: <R extends Unasking<C>, Query extends ListQuery | LiteralQuery>(
    resource: R,
    query: Query,
  ) => Omit<Query, "where"> & { where: { AND: (Where<C, R> | NonNullable<Query["where"]>)[] } };
  /** Whether the user sees this field on every record that they see, and so may sort by it. */
  alwaysSees: <R extends RecordResource<C>>(
    resource: R,
    field: NoInfer<FieldName<C, R>>,
  ) => boolean;
  /** A copy of a row with only what the user may see. Throws `NOT_FOUND` if that is nothing. */
  mask: <R extends Unasking<C>, Row extends RecordOf<C, R>>(
    resource: R,
    row: Row,
  ) => Masked<C, R, Row>;
  /** What the browser needs to make the same decisions. */
  snapshot: () => Snapshot;
}

type Stored<T extends AppTypes> = keyof T["rows"] & string;
type Ids<T extends AppTypes, R> = IdOf<T["catalog"], R> | readonly IdOf<T["catalog"], R>[];

/** Prisma's own `data`, with `{ increment }` and its like. */
type ChangesOf<Args> = Args extends { data: infer Data }
  ? Data extends unknown
    ? Omit<Data, "id">
    : never
  : never;

export interface WriteOptions<Action, Column> {
  /** The action to check. Default: `create`, `edit` or `delete`. */
  action?: Action;
  /** Columns that the server set itself. Field rules skip them, and the catalog may lack them. */
  unchecked?: readonly Column[];
}

type OptionsFor<T extends AppTypes, R extends Stored<T>> = WriteOptions<
  RecordAction<T["catalog"], R>,
  keyof T["rows"][R]
>;

/** Writes that are checked in the transaction that makes them. A list of ids is all or nothing. */
export interface Writes<T extends AppTypes> {
  /** Creates a record in this tenant. The check is on the stored row, defaults included. */
  create: <R extends Stored<T>>(
    resource: R,
    data: Omit<T["rows"][R], TenantField<T["catalog"], R>>,
    options?: OptionsFor<T, R>,
  ) => Promise<{ id: IdOf<T["catalog"], R> }>;
  /** Checks the record and each field in `data`, before the change and after it. */
  update: <R extends Stored<T>>(
    resource: R,
    ids: Ids<T, R>,
    data: Partial<Omit<T["rows"][R], "id">> | ChangesOf<ArgumentsOf<T, R, "updateMany">>,
    options?: OptionsFor<T, R>,
  ) => Promise<void>;
  /** Deletes records, and the rules that name them. */
  delete: <R extends Stored<T>>(
    resource: R,
    ids: Ids<T, R>,
    options?: Pick<OptionsFor<T, R>, "action">,
  ) => Promise<void>;
  /** Decides the checks that a browser could not. A hidden record is a plain denial. */
  answer: (questions: readonly Question[]) => Promise<Decision[]>;
}

/** What a request can do in other tenants than its own. Each decides by its own rules. */
export interface OtherTenants<T extends AppTypes, User> {
  /** The tenants that the user belongs to. */
  tenants: () => Promise<string[] | "all">;
  /** One list of the records in each tenant of the caller's that allows the action, and of their personal ones. */
  acrossTenants: <R extends Stored<T>>(
    action: NoInfer<ActionName<T["catalog"], R>>,
    resource: R,
    options?: { tenants?: readonly string[] },
  ) => Promise<ModelAcrossTenants<T, R> & { accesses: Access<T, User>[] }>;
  /** Needs the resource's `move` here, and `create` in the other tenant. Null makes it personal. */
  move: <R extends Stored<T> & MovableResource<T["catalog"]>>(
    resource: R,
    id: IdOf<T["catalog"], R>,
    move: { to: string | null; data?: Partial<T["rows"][R]> },
  ) => Promise<void>;
}

export interface Share<Action> {
  /** Several actions are shared together or not at all. */
  action: Action | readonly Action[];
  to: Grantee;
  until?: Date | string | undefined;
}

/** Grants on one record. Each call needs the resource's `share` action on that record. */
export interface Sharing<T extends AppTypes> {
  /** Gives an action on one record, under the same limits that the sharer has on it. */
  share: <R extends Stored<T>>(
    resource: R,
    id: IdOf<T["catalog"], R>,
    share: Share<RecordAction<T["catalog"], R>>,
  ) => Promise<Committed>;
  /** The allow rules for one record. */
  shares: <R extends Stored<T>>(resource: R, id: IdOf<T["catalog"], R>) => Promise<ListedShare[]>;
  unshare: <R extends Stored<T>>(
    resource: R,
    id: IdOf<T["catalog"], R>,
    shareIds: number | readonly number[],
  ) => Promise<Committed>;
}

/** One grant on one record. */
export type ListedShare = Pick<ListedRule, "id" | "to" | "action" | "until">;

/** What applies in one tenant. */
export interface PolicyListing {
  revision: number;
  rules: ListedRule[];
  memberships: ListedMembership[];
  unreadable: { id: number; values: string[]; problem: string }[];
}

/** The policy itself, as far as this user may see and change it. */
export interface Administration {
  /** Needs `view` on `policy`. */
  listPolicy: () => PolicyListing;
  /** Needs `manage` on `policy`, and refuses to grant more than the user holds. */
  change: (
    changes: readonly Change[],
    options?: { note?: string | undefined },
  ) => Promise<Committed>;
  /** Whether the user manages the policy of every tenant. */
  managesAllTenants: () => boolean;
  /** Whether the user holds all that another does. Ask before you let them take over an account. */
  outranks: (userId: string) => Promise<boolean>;
  /** The name of every role in this tenant. */
  knownRoles: () => string[];
}

/** One caller's access during one request. Do not keep it longer: it never sees a later change. */
export interface Access<T extends AppTypes = AppTypes, User = T["user"]>
  extends Checks<T["catalog"]>, Writes<T>, Sharing<T>, OtherTenants<T, User>, Administration {
  /** The app's Prisma client, enforcing this access. */
  readonly db: EnforcingClient<T>;
  /** The same access, whose `db`, writes, shares and changes join a transaction that the app began. */
  within: (tx: Queryable | EnforcingClient<T>) => Access<T, User>;
  readonly user: User;
  /** The tenant of the request, or null if there is none or the user is not a member of it. */
  readonly tenant: string | null;
  /** False for a visitor, and if the request names a tenant in which the caller has no role and no rule. */
  readonly isMember: boolean;
  readonly revision: number;
  /** The time at which every check of this request is decided. */
  readonly now: number;
  readonly request: RequestScope;
  /** The user's roles in this tenant, inherited ones too. */
  roles: () => string[];
}

/** The access of a caller who may be a visitor or a service account. Its `user` is then null. */
export type AnyAccess<T extends AppTypes = AppTypes> = Access<T, T["user"] | null>;
