import { existsSync } from "node:fs";
import type { Change } from "../core/rules/types.ts";
import { runtimeOf, type Grantline } from "../server/create-grantline.ts";
import { importFromApp } from "./init/app-modules.ts";

const FILE = "grantline.config.ts";

/** What an app's `grantline.config.ts` exports. */
export interface AppConfig {
  grantline: Grantline;
  starterPolicy?: readonly Change[];
  /** The starter policy's role for whoever manages one tenant. Default: `admin`. */
  tenantAdminRole?: string;
}

/** Gives work the Grantline of the app in this folder, and disconnects afterwards. */
export async function withAppConfig(work: (config: AppConfig) => Promise<void>): Promise<void> {
  if (!existsSync(FILE)) throw new Error(`There is no ${FILE} here. Run: grantline init`);
  const config = await importFromApp<AppConfig>(process.cwd(), FILE);
  const runtime = config.grantline && runtimeOf(config.grantline);
  if (!runtime) throw new Error(`${FILE} must export \`grantline\`, from createGrantline.`);
  try {
    await work(config);
  } finally {
    await config.grantline.close();
    await (runtime.store.db as { $disconnect?: () => Promise<void> }).$disconnect?.();
  }
}
