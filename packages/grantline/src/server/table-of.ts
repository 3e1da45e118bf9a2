import { resourceNamed } from "../catalog/lookup.ts";
import { Table } from "../prisma/table.ts";
import type { Queryable } from "../store/database.ts";
import type { Judge } from "./judge.ts";

export function tableOf({ runtime }: Judge, db: Queryable, name: string): Table {
  return new Table(db, resourceNamed(runtime.store.engine.schema, name), runtime.models[name]);
}
