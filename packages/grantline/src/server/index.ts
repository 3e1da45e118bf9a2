export type { DecisionHook, Logger } from "./audit/reporter.ts";
export type { AuditEntry, AuditLog, AuditOptions } from "./audit/types.ts";
export type { EnforcingClient } from "../data/client/types.ts";
export { withLongLists } from "../data/sql/connection/long-lists.ts";
export type { Where } from "../data/prisma/types.ts";
export type { Committed, Signature } from "./changes/commit.ts";
export { casbinRequest, type CasbinCheck } from "./enforcer/casbin-request.ts";
export { prepareEnforcer } from "./enforcer/stock-casbin.ts";
export type { SqlFragment } from "../data/sql/conditions/fragment.ts";
export { createGrantline, type Grantline, type Health } from "./create-grantline.ts";
export type { Decider, DeciderQuestion } from "./access/deciders.ts";
export {
  rolesFromClaims,
  type ClaimMapping,
  type GrantedRole,
} from "./changes/identity-provider.ts";
export type { Disagreement } from "./second-opinion/disagreement.ts";
export type { SecondOpinionOptions, SecondOpinionStatus } from "./second-opinion/second-opinion.ts";
export type { GrantlineOptions } from "./options.ts";
export type {
  AnyIdentity,
  Identity,
  ServiceAccount,
  UserIdentity,
  Visitor,
} from "./access/callers/identity.ts";
export { requestScope, type RequestScope } from "./access/request-scope.ts";
export type {
  Access,
  AccessOptions,
  AnyAccess,
  AppTypes,
  ListedShare,
  PolicyListing,
} from "./types.ts";
