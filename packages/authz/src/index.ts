export { catalog, postStatus, type AppCatalog } from "./catalog.ts";
export { adminPolicy, contributorPolicy, defaultPolicy } from "./default-policy.ts";
export { model } from "./model.ts";
