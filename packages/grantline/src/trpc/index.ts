export type { Person } from "../admin/desk.ts";
export { createAdminRouter, type AdminRouter, type People } from "./admin-router.ts";
export { assertGuarded } from "./assert-guarded.ts";
export { createAuthzRouter } from "./authz-router.ts";
export { createGuards, type Guard, type Guards } from "./guards.ts";
export { createGrantlineRouter, type GrantlineRouter } from "./grantline-router.ts";
export { createHttpHandler, type HttpHandlerOptions } from "./http-handler.ts";
