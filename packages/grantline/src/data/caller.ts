import type { Permissions } from "../core/compile/permissions.ts";
import type { Decision } from "../core/snapshot/format.ts";
import type { AppClient } from "./prisma/app-client.ts";
import type { Table } from "./prisma/table.ts";
import type { Queryable } from "./sql/database.ts";

/** The app's tables, as every request of one server reaches them. */
export interface AppData {
  client: AppClient;
  /** The name of each resource's model on the Prisma client. */
  models: Readonly<Record<string, string | undefined>>;
  /** The resource whose records are the users themselves. */
  userResource: string | undefined;
  limits: { transactionTimeoutMs?: number | undefined };
  table(db: Queryable, resource: string): Table;
}

/** What this wing asks the server about the one on whose behalf it reads and writes. */
export interface Caller {
  runtime: AppData;
  permissions: Permissions;
  decide(action: string, resource: string, record?: unknown, field?: string): Decision;
  require(action: string, resource: string, record?: unknown): void;
  sees(resource: string, record: unknown): boolean;
  /** Asks the deciders. */
  confirm(checks: readonly (readonly [string, string, unknown])[]): Promise<void>;
  /** Notes that an action was enforced on records. */
  consult(action: string, resource: string): void;
  /** Tells the audit log. */
  record(
    decision: Decision,
    action: string,
    resource: string,
    record?: unknown,
    field?: string,
    isWrite?: boolean,
  ): void;
}
