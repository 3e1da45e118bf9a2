export { createAdminRouter, type AdminRouter, type People, type Person } from "./admin-router.ts";
export { assertGuarded } from "./assert-guarded.ts";
export { createAuthzRouter } from "./authz-router.ts";
export { createGuards, type Guard, type Guards } from "./guards.ts";
