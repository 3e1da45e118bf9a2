import { readEnv } from "@app/env";
import { pino } from "pino";
import { createDb, type Db } from "./client.ts";
import { createAppGrantline, type AppGrantline } from "./grantline.ts";

const env = readEnv(process.env);

// Next.js loads this module once for each bundle and each hot reload. They share what they can.
const shared = globalThis as { appDb?: Db; appGrantline?: AppGrantline };

export const logger = pino({ level: env.LOG_LEVEL });

export const db: Db = (shared.appDb ??= createDb(env.DATABASE_URL));

// A hot reload may bring another catalog, so in development each load has its own, and polls.
const isDevelopment = process.env.NODE_ENV === "development";
if (isDevelopment) delete shared.appGrantline;

export const grantline: AppGrantline = (shared.appGrantline ??= createAppGrantline(db, {
  logger,
  verify: env.GRANTLINE_VERIFY,
  listenUrl: isDevelopment ? undefined : (env.DATABASE_DIRECT_URL ?? env.DATABASE_URL),
  audit: { allowedReads: env.AUDIT_ALLOWED_READS, retentionDays: env.AUDIT_RETENTION_DAYS },
}));

export { identityOfKey, KEY_PREFIX } from "./api-keys.ts";
export type { Db } from "./client.ts";
export { email, hashPassword, newPassword, verifyPassword } from "./credentials.ts";
export { DEMO_ACCOUNTS } from "./demo-accounts.ts";
export type { Prisma } from "./generated/client.ts";
export type { AppAccess } from "./grantline.ts";
export { hashSecret, newSecret } from "./secrets.ts";
