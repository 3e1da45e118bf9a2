export type { DecisionHook, Logger } from "../audit/reporter.ts";
export type { AuditEntry, AuditLog, AuditOptions } from "../audit/types.ts";
export { withLongLists } from "../prisma/long-lists.ts";
export type { Where } from "../prisma/types.ts";
export type { Committed, Signature } from "../store/commit.ts";
export { casbinRequest, prepareEnforcer, type CasbinCheck } from "../store/stock-casbin.ts";
export { createGrantline, type Grantline, type Health } from "./create-grantline.ts";
export type { Decider, DeciderQuestion } from "./deciders.ts";
export { rolesFromClaims, type ClaimMapping, type GrantedRole } from "./identity-provider.ts";
export type { GrantlineOptions } from "./options.ts";
export { requestScope, type RequestScope } from "./request-scope.ts";
export type {
  Access,
  AccessOptions,
  AppTypes,
  Identity,
  ListedShare,
  PolicyListing,
} from "./types.ts";
