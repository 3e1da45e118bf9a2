import { Policy } from "../../core/compile/policy/policy.ts";
import { RowSet } from "../../core/compile/policy/row-set.ts";
import { tenantOfEntry } from "../../core/rules/quarantine.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { Runtime } from "../runtime.ts";
import { scopeForChanging, type Scope } from "./policy-store.ts";

export interface NamedRows {
  /** Those rows alone, which is too little to decide on. */
  policy: Policy;
  isEmpty: boolean;
  /** What must be loaded to check them, or to change them. */
  scope: Scope;
}

/** Finds some users' or records' rows in every tenant, without loading any tenant. */
export async function namedRows(
  { store: { engine, tables } }: Runtime,
  db: Queryable,
  names: { subjects?: string[]; objects?: string[] },
): Promise<NamedRows> {
  const rows = await tables.readRowsNaming(db, names);
  const policy = Policy.of(engine, [new RowSet(engine.schema, rows)]);
  const entries = [...policy.rules, ...policy.roles.links, ...policy.unreadable];
  const tenants = entries.map((entry) => tenantOfEntry(engine.schema, entry));
  return { policy, isEmpty: rows.length === 0, scope: scopeForChanging(tenants) };
}
