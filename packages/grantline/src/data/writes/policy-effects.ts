import type { Resource } from "../../core/catalog/types.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { Queryable } from "../sql/connection/database.ts";

export interface RecordWrite {
  resource: string;
  rows: readonly PlainObject[];
  deletes: boolean;
  run: () => Promise<void>;
}

/** One step of a write, on rows of one resource. */
export interface WriteStep {
  resource: Resource;
  action: string;
  rows: readonly PlainObject[];
  /** The fields or the relation that it sets. A delete has none. */
  sets?: readonly string[];
}

/** Rows were made, or with `sets` changed, or deleted. */
export interface RowsWritten extends Pick<WriteStep, "resource" | "sets"> {
  deletes?: boolean;
}

/** In the app's own transaction, the commit is yet to come. */
export type AfterCommit = (isJoined: boolean) => void;

/** Follows one write from its start to its commit, for what it does to the roles in the app's tables. */
export interface RoleWriteCheck {
  /** Runs a step that changes or deletes rows. */
  around(step: WriteStep, run: () => Promise<void>): Promise<void>;
  afterCreate(step: WriteStep): Promise<void>;
  /** Throws if the steps together break a safeguard, which undoes them. */
  finish(): Promise<void>;
  afterCommit: AfterCommit;
}

/** Throws to undo the write that made these rows. */
export type CheckOfRows = (rows: readonly PlainObject[]) => void;

/** What a write of records means for the stored policy, which the server keeps. */
export interface PolicyEffects {
  /** Comes first in a write's transaction. It gives nothing if no table gives roles. */
  begin(tx: Queryable, resource: Resource): Promise<RoleWriteCheck | undefined>;
  /** Runs an update or a delete, with the changes of rules that follow from it. */
  around(tx: Queryable, write: RecordWrite): Promise<void>;
  /** Records are about to be created. It may give a further check of them. */
  beforeCreate(
    tx: Queryable,
    coming: { action: string; resource: Resource; count: number },
  ): Promise<CheckOfRows | undefined>;
  /** Records were created with ids that earlier ones may have had. */
  afterCreate(tx: Queryable, resource: string, rows: readonly PlainObject[]): Promise<void>;
  /** Comes last, and tells open pages whose rules read such rows. */
  announce(tx: Queryable, written: readonly RowsWritten[]): Promise<AfterCommit | undefined>;
  managesAllTenants(): boolean;
}
