import type { AnyCatalog, ModelsOf, RecordResource, SubjectOf } from "../../core/catalog/types.ts";
import type { Change } from "../../core/rules/types.ts";
import type { Database } from "../../data/sql/connection/database.ts";
import { grantlineOn, type Grantline, type NewRows } from "../../server/create-grantline.ts";
import type { GrantlineOptions } from "../../server/options.ts";
import type { RuntimeOptions } from "../../server/runtime.ts";
import { memoryTables } from "./memory-tables.ts";

/** What `inMemoryGrantline` takes. */
export interface InMemoryOptions<C extends AnyCatalog, Db, User, Models> extends Pick<
  GrantlineOptions<C, Db, User, Models>,
  | "catalog"
  | "model"
  | "models"
  | "deciders"
  | "tenantFacts"
  | "now"
  | "onAllow"
  | "onDeny"
  | "onError"
> {
  /** The rules and memberships to start with, as from `definePolicy`. */
  policy: readonly Change[];
  /** Everyone who can sign in, with the catalog's attributes. */
  users: readonly User[];
  /** The tenant of a request that names none. Give the same as the app's `users.defaultTenant`. */
  defaultTenant?: (user: NoInfer<User>) => string | null;
  /** The resource whose records are the users. Give the same as the app's `users.resource`. */
  userResource?: RecordResource<C>;
  /** The Prisma client that holds the records, for checked writes and roles from tables. The policy stays in memory. */
  db?: Db;
}

const NO_DATABASE: Database = {
  $transaction: (work: (tx: Database) => unknown) => work(NO_DATABASE),
  $queryRawUnsafe: () => Promise.reject(new Error("An in-memory policy has no drafts or history.")),
};

/** For tests: the real engine and safeguards, on a policy that needs no database. */
export async function inMemoryGrantline<
  C extends AnyCatalog,
  User extends SubjectOf<C>,
  Db extends Database = Database,
  const Models extends Partial<Record<RecordResource<C>, keyof Db & string>> = Record<never, never>,
>({
  policy,
  users,
  db,
  defaultTenant,
  userResource,
  ...options
}: InMemoryOptions<C, Db, User, Models>): Promise<
  Grantline<{
    catalog: C;
    user: User;
    rows: NewRows<Db, ModelsOf<C> & Models>;
    client: Db;
    models: ModelsOf<C> & Models;
  }>
> {
  const grantline = grantlineOn(memoryTables(db !== undefined), {
    ...options,
    tenantFacts: options.tenantFacts as RuntimeOptions["tenantFacts"],
    db: db ?? NO_DATABASE,
    audit: false,
    users: {
      ...(userResource && { resource: userResource as never }),
      find: (ids: string[]) => Promise.resolve(users.filter(({ id }) => ids.includes(id))),
      defaultTenant: (user) => defaultTenant?.(user as User) ?? null,
    },
  });
  await grantline.change(policy, { author: "test" });
  return grantline as never;
}
