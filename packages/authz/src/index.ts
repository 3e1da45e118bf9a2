export { catalog, postStatus, type AppCatalog } from "./catalog.ts";
export {
  adminPolicy,
  contributorPolicy,
  defaultPolicy,
  linkAndKeyPolicy,
} from "./default-policy.ts";
export { KEY_SCOPES, type KeyScope } from "./key-scopes.ts";
export { model } from "./model.ts";
