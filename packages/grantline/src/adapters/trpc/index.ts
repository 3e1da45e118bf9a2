export type { Person } from "../../admin/admin-request.ts";
export { createAdminRouter, type AdminRouter, type People } from "./routers/admin-router.ts";
export { assertGuarded } from "./assert-guarded.ts";
export { createAuthzRouter } from "./routers/authz-router.ts";
export { createGuards, type Guard, type Guards } from "./guards.ts";
export { createGrantlineRouter, type GrantlineRouter } from "./routers/grantline-router.ts";
export { assertPageTenant } from "./page-tenant.ts";
export { createNodeHandler, type NodeHandlerOptions } from "./node-handler.ts";
export { createHttpHandler, type HttpHandlerOptions } from "./http-handler.ts";
