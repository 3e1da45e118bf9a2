import type { FindUsers } from "../analysis/lock-out.ts";
import type { Queryable } from "../store/database.ts";
import type { PolicyStore } from "../store/policy-store.ts";

/** What every request of one server shares. */
export interface Runtime {
  store: PolicyStore;
  /** The name of each resource's model on the Prisma client. */
  models: Readonly<Record<string, string | undefined>>;
  /** The resource whose records are the users themselves. */
  userResource: string | undefined;
  usersIn(db: Queryable): FindUsers;
  now(): number;
  onError(error: Error): void;
}
