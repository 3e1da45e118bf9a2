export {
  createNextGuards,
  type NextGuard,
  type NextGuardOptions,
  type NextGuards,
} from "./guards.ts";
export { routeHandler, serverAction, type ActionResult } from "../../server/http/handlers.ts";
export { closeOnShutdown } from "./shutdown.ts";
