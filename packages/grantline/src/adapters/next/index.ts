export { createNextGuards, type NextGuardOptions, type NextGuards } from "./guards.ts";
export type { NextGuard } from "./request-guard.ts";
export { routeHandler, serverAction, type ActionResult } from "../../server/http/handlers.ts";
export { closeOnShutdown } from "./shutdown.ts";
