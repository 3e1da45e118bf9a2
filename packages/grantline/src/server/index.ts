export { withLongLists } from "../prisma/long-lists.ts";
export type { Where } from "../prisma/types.ts";
export type { Committed, Signature } from "../store/commit.ts";
export { casbinRequest, prepareEnforcer, type CasbinCheck } from "../store/stock-casbin.ts";
export { createGrantline, type Grantline, type GrantlineOptions } from "./create-grantline.ts";
export { isCrossSiteWrite } from "./cross-site.ts";
export { rolesFromClaims, type ClaimMapping, type GrantedRole } from "./identity-provider.ts";
export type { Access, AppTypes, Identity, ListedShare, PolicyListing } from "./types.ts";
