import { existsSync } from "node:fs";
import type { Change } from "../core/rules/types.ts";
import { runtimeOf, type Grantline } from "../server/create-grantline.ts";
import { importFromApp } from "./init/app-modules.ts";

export const CONFIG_FILE = "grantline.config.ts";

/** What an app's `grantline.config.ts` exports. */
export interface AppConfig {
  grantline: Grantline;
  starterPolicy?: readonly Change[];
  /** The starter policy's role for whoever manages one tenant. Default: `admin`. */
  tenantAdminRole?: string;
}

/** Loads the config of the app in this folder. It connects on first use. */
export async function loadAppConfig(): Promise<AppConfig> {
  if (!existsSync(CONFIG_FILE))
    throw new Error(`There is no ${CONFIG_FILE} here. Run: grantline init`);
  const config = await importFromApp<AppConfig>(process.cwd(), CONFIG_FILE);
  if (config.grantline && runtimeOf(config.grantline)) return config;
  throw new Error(`${CONFIG_FILE} must export \`grantline\`, from createGrantline.`);
}

export async function closeAppConfig({ grantline }: AppConfig): Promise<void> {
  await grantline.close();
  await (runtimeOf(grantline).store.db as { $disconnect?: () => Promise<void> }).$disconnect?.();
}

/** Gives work the Grantline of the app in this folder, and disconnects afterwards. */
export async function withAppConfig(work: (config: AppConfig) => Promise<void>): Promise<void> {
  const config = await loadAppConfig();
  try {
    await work(config);
  } finally {
    await closeAppConfig(config);
  }
}
