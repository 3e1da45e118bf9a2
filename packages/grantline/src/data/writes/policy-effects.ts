import type { StoredRow } from "../prisma/table.ts";
import type { Queryable } from "../sql/database.ts";

export interface RecordWrite {
  resource: string;
  rows: readonly StoredRow[];
  deletes: boolean;
  run: () => Promise<void>;
}

/** What a write of records means for the stored policy, which the server keeps. */
export interface PolicyEffects {
  /** Runs an update or a delete, with the changes of rules that follow from it. */
  around(tx: Queryable, write: RecordWrite): Promise<void>;
  /** A record was created with an id that the caller chose. */
  afterChosenId(tx: Queryable, resource: string, row: StoredRow): Promise<void>;
  managesAllTenants(): boolean;
}
