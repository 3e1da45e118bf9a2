import { readEnv } from "@app/env";
import { createDb, type Db } from "./client.ts";
import { createAppGrantline } from "./grantline.ts";

const env = readEnv(process.env);

// Next.js loads this module once for each bundle and each hot reload. They share one pool.
const shared = globalThis as { appDb?: Db };

export const db: Db = (shared.appDb ??= createDb(env.DATABASE_URL));

export const grantline = createAppGrantline(db, env.GRANTLINE_VERIFY);

export type { Db } from "./client.ts";
export { DEMO_ACCOUNTS } from "./demo-accounts.ts";
export type { Prisma } from "./generated/client.ts";
export type { AppAccess } from "./grantline.ts";
export { email, hashPassword, newPassword, verifyPassword } from "./credentials.ts";
