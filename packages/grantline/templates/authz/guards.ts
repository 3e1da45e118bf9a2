import { createGuards } from "grantline/trpc";
import { grantline } from "./grantline";
import { identify } from "./session";

/** Middlewares for your own tRPC procedures: `.use(guard("list", "posts"))`. */
export const guards = createGuards(grantline, (_context: object) => identify());

export const { guard, allowSignedIn, allowPublic } = guards;
