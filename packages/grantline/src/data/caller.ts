import type { Resource } from "../core/catalog/types.ts";
import type { Permissions } from "../core/compile/permissions.ts";
import type { Decision } from "../core/snapshot/format.ts";
import type { AppClient } from "./prisma/app-client.ts";
import type { Table } from "./prisma/table.ts";
import type { Decide } from "./reads/mask.ts";
import type { SqlOptions } from "./sql/conditions/condition-sql.ts";
import type { ComingCheck, RelatedAnswers } from "./sql/conditions/related-answers.ts";
import type { Connection } from "./sql/connection/connection.ts";
import type { Queryable } from "./sql/connection/database.ts";
import type { PolicyEffects } from "./writes/policy-effects.ts";

/** The app's tables, as every request of one server reaches them. */
export interface AppData {
  client: AppClient;
  /** The name of each resource's model on the Prisma client. */
  models: Readonly<Record<string, string | undefined>>;
  /** The resource whose records are the users themselves. */
  userResource: string | undefined;
  /** By `resource.action`. */
  deciders: ReadonlyMap<string, unknown>;
  limits: { transactionTimeoutMs?: number | undefined };
  table(db: Queryable, resource: string): Table;
}

/** Where the database is asked, and how. */
export interface Asking extends Pick<SqlOptions, "locks"> {
  db: Queryable;
}

/** What this wing asks the server about the one on whose behalf it reads and writes. */
export interface Caller {
  runtime: AppData;
  permissions: Permissions;
  now: number;
  decide(action: string, resource: string, record?: unknown, field?: string): Decision;
  /** The check after an update. The old row must have passed `decide` before it. */
  decideChange(
    action: string,
    resource: string,
    before: unknown,
    after: unknown,
    field?: string,
  ): Decision;
  /** Whether `decideChange` needs the old row. If not, it is `decide` on the new one. */
  readsBefore(action: string, resource: string): boolean;
  require(action: string, resource: string, record?: unknown): void;
  sees(resource: string, record: unknown): boolean;
  related: RelatedAnswers;
  /** Asks what the rules leave to the database, for these checks and for seeing their records. */
  askDatabase(checks: readonly ComingCheck[], asking: Asking): Promise<unknown>;
  /** Asks the deciders about what the policy allows. */
  askDeciders(checks: readonly ComingCheck[]): Promise<void>;
  /** Lets a masked record stand for its row in checks, here and in the browser. */
  carry(resource: Resource, masked: object, row: object): void;
  /** Notes that an action was enforced on records. */
  consult(action: string, resource: string): void;
  /** Tells the audit log. */
  record(
    outcome: Pick<Decision, "allowed" | "rule"> & { code: Decision["code"] | "hidden-field" },
    action: string,
    resource: string,
    record?: unknown,
    field?: string,
    isWrite?: boolean,
  ): void;
}

/** All that a read or a write needs. */
export interface Session {
  caller: Caller;
  effects: PolicyEffects;
  connection: Connection;
  /** Decides what a result shows. A stream notes these answers, which it must not outlive. */
  decide: Decide;
}
