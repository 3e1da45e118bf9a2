import path from "node:path";
import {
  createDb,
  migrate,
  runningPostgres,
  seedDemo,
  seedPolicy,
  startPostgres,
  type Db,
} from "@app/db/setup";
import type { Env } from "@app/env";
import type { Lifetime } from "./lifetime.ts";
import { localSettings, saveSettings, type LocalSettings } from "./local-settings.ts";

export interface OpenDatabase {
  url: string;
  db: Db;
  /** Present for the embedded database, which holds the demo. */
  demo?: LocalSettings;
}

interface Options {
  /** Use the embedded server of a running app, if there is one. */
  borrow?: boolean;
  report?: (step: string) => void;
}

/** The database that the environment names, or else the embedded one: migrated and seeded. */
export async function openDatabase(
  env: Env,
  lifetime: Lifetime,
  { borrow, report }: Options,
): Promise<OpenDatabase> {
  const prepare = async (url: string): Promise<Db> => {
    report?.("Applying migrations");
    await migrate(env.DATABASE_DIRECT_URL ?? url).catch((cause: Error & { code?: string }) => {
      throw new Error(`The database cannot be prepared: ${cause.message || cause.code}`, { cause });
    });
    const db = createDb(url);
    lifetime.defer(() => db.$disconnect());
    return db;
  };

  if (env.DATABASE_URL) {
    const db = await prepare(env.DATABASE_URL);
    await seedPolicy(db);
    return { url: env.DATABASE_URL, db };
  }

  const folder = path.resolve(env.DATA_FOLDER);
  const demo = localSettings(folder);
  const options = { folder: path.join(folder, "postgres"), password: demo.databasePassword };
  let server = borrow ? await runningPostgres(options) : undefined;
  if (!server) {
    const started = (server = await startPostgres({ ...options, report }));
    lifetime.defer(() => started.stop());
  }
  const db = await prepare(server.url);
  if ((await db.workspace.count()) === 0) {
    report?.("Adding the demo data");
    demo.demoPassword = env.DEMO_PASSWORD ?? demo.demoPassword;
    saveSettings(folder, demo);
  }
  await seedDemo(db, demo.demoPassword);
  return { url: server.url, db, demo };
}
