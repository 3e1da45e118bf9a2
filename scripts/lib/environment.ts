import { existsSync } from "node:fs";
import { readEnv, type Env } from "@app/env";

/** Reads `.env`, which never overrides a variable that is set, and validates the result. */
export function loadEnvironment({ serving }: { serving: boolean }): Env {
  if (existsSync(".env")) process.loadEnvFile(".env");
  const env = readEnv(process.env, serving && process.env.DATABASE_URL ? ["NEXTAUTH_SECRET"] : []);
  if (env.LISTEN_HOST && !env.DATABASE_URL) {
    throw new Error("LISTEN_HOST needs DATABASE_URL: the demo lets any visitor sign in as admin.");
  }
  return env;
}
