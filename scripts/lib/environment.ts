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

const APP_SETTINGS =
  /^(DATABASE_(DIRECT_)?URL|LOG_LEVEL|DATA_FOLDER|(REST_)?PORT|LISTEN_HOST|NODE_ENV|AUTH_SECRET|(AUDIT|NEXTAUTH|OIDC|GRANTLINE|DEMO)_.*|GITHUB_(ID|SECRET|ENTERPRISE_URL))$/;

/** Tests and benchmarks must never reach a developer's own database or identity provider. */
export function dropAppSettings(): void {
  for (const name of Object.keys(process.env))
    if (APP_SETTINGS.test(name)) delete process.env[name];
}
