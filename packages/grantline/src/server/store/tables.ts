import { readTableRoles } from "../../data/sql/table-roles/read-roles.ts";
import { readHead } from "./head.ts";
import { announceRows, announceUsers } from "./listener.ts";
import { readOrigins, readRuledNames } from "./origins.ts";
import { holdHead, lockHead } from "./policy-lock.ts";
import { readChanges, readRowsNaming, readShard } from "./read-rows.ts";
import { writeDiff } from "./write-diff.ts";

export type { Head } from "./head.ts";
export { COMMON_SHARD, WHOLE_TABLE, type LoggedChange, type Revisions } from "./read-rows.ts";
export type { Diff } from "./write-diff.ts";

/** Every statement that deciding and changing need. The test helpers keep the same in memory. */
export const postgresTables = {
  readHead,
  lockHead,
  holdHead,
  readShard,
  readChanges,
  readRowsNaming,
  readOrigins,
  readRuledNames,
  readTableRoles,
  writeDiff,
  announceUsers,
  announceRows,
};

export type Tables = typeof postgresTables;
