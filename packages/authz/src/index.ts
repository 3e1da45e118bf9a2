export { catalog, postStatus, type AppCatalog } from "./catalog.ts";
export { adminPolicy, defaultPolicy } from "./default-policy.ts";
export { model } from "./model.ts";
