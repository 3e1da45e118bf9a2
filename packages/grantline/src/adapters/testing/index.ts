export type { Actor } from "../../server/access/callers/actor.ts";
export { callerAs } from "./caller-as.ts";
export { inMemoryGrantline, type InMemoryOptions } from "./in-memory-grantline.ts";
