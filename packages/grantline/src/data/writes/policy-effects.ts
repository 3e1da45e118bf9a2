import type { PlainObject } from "../prisma/types.ts";
import type { Queryable } from "../sql/database.ts";

export interface RecordWrite {
  resource: string;
  rows: readonly PlainObject[];
  deletes: boolean;
  run: () => Promise<void>;
}

/** What a write of records means for the stored policy, which the server keeps. */
export interface PolicyEffects {
  /** Runs an update or a delete, with the changes of rules that follow from it. */
  around(tx: Queryable, write: RecordWrite): Promise<void>;
  /** Records were created with ids that earlier ones may have had. */
  afterCreate(tx: Queryable, resource: string, rows: readonly PlainObject[]): Promise<void>;
  managesAllTenants(): boolean;
}
