export { createFastifyGuards, type FastifyGuards } from "./guards.ts";
export { fastifyGrantline, type FastifyGrantlineOptions } from "./plugin.ts";
export type { Permission, RestOptions } from "./rest.ts";
