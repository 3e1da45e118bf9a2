export type { DataModel, DecimalValue } from "./core/catalog/data-model.ts";
export { defineCatalog } from "./core/catalog/define/define-catalog.ts";
export type {
  ActionName,
  AnyCatalog,
  Catalog,
  FieldName,
  GuardedRecord,
  Masked,
  RecordOf,
  Register,
  ResourceName,
} from "./core/catalog/types.ts";
export { GrantlineError, type GrantlineErrorCode } from "./core/errors.ts";
export { standardModel } from "./core/model/standard-model.ts";
export { definePolicy } from "./core/rules/define-policy.ts";
export type { ListedMembership, ListedRule } from "./core/rules/describe.ts";
export type { Audience } from "./core/catalog/audiences.ts";
export type { Grantee, RuleGrantee } from "./core/catalog/keys.ts";
export { knownScopes, type Scope } from "./core/catalog/scopes.ts";
export type { Change, Membership, Rule } from "./core/rules/types.ts";
export type {
  Condition,
  Decision,
  Question,
  Snapshot,
  SnapshotEvent,
} from "./core/snapshot/format.ts";
