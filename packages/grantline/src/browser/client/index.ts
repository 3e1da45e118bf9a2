export {
  createAuthorizer,
  type Authorizer,
  type AuthorizerOptions,
  type Source,
} from "./authorizer.ts";
export type { CacheOptions } from "./cache.ts";
export { createCan, type Can, type Permissions } from "./can.ts";
export type { Grants } from "./grants.ts";
export { keepLive } from "./keep-live.ts";
