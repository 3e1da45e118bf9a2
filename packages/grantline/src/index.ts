export { defineCatalog } from "./catalog/define-catalog.ts";
export type {
  ActionName,
  AnyCatalog,
  Catalog,
  FieldName,
  Masked,
  RecordOf,
  Register,
  ResourceName,
} from "./catalog/types.ts";
export { GrantlineError, type GrantlineErrorCode } from "./errors.ts";
export { definePolicy } from "./policy/define-policy.ts";
export type { ListedMembership, ListedRule } from "./policy/describe.ts";
export type { Grantee } from "./policy/keys.ts";
export type { Change, Membership, Rule } from "./policy/types.ts";
export type { Condition, Decision, Question, Snapshot, SnapshotEvent } from "./snapshot/format.ts";
