// Opens what the checks look at. Any part may be broken, and the rest must still be examined.
import { withDeadline } from "../../core/utilities/deadline.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { runtimeOf } from "../../server/create-grantline.ts";
import type { View } from "../../server/store/policy-store.ts";
import type { Runtime } from "../../server/runtime.ts";
import { closeAppConfig, loadAppConfig } from "../app-config.ts";
import { findPrisma } from "../init/prisma-config.ts";
import { readPrismaSchema, type PrismaSchema } from "../init/prisma-schema.ts";
import {
  connect,
  isDirect,
  isPostgresUrl,
  namespaceOf,
  queryable,
} from "../migrations/migration-session.ts";

const PATIENCE_MS = 10_000;

/** A part, or what kept it from opening. */
export interface Opened<T> {
  value?: T;
  error?: unknown;
}

/** A connection to the URL that migrations use. */
export interface MigrationDatabase {
  db: Queryable;
  namespace: string | null;
  isDirect: boolean;
}

export interface Installation {
  root: string;
  schema: Opened<PrismaSchema>;
  runtime: Opened<Runtime>;
  /** The app's own Prisma client, once it has answered. */
  client: Opened<Queryable>;
  /** It has neither a value nor an error if no URL is known. */
  byUrl: Opened<MigrationDatabase>;
  /** The app's client, whose settings are the ones that count, or else the URL's connection. */
  db: Queryable | undefined;
  /** The whole policy. It has neither a value nor an error if there is none to read yet. */
  policy(): Promise<Opened<View | undefined>>;
}

export interface InstallationFlags {
  schema?: string;
  url?: string;
}

async function opening<T>(open: () => Promise<T>): Promise<Opened<T>> {
  try {
    return { value: await open() };
  } catch (error) {
    return { error };
  }
}

/** Examines the app in the working folder, and disconnects afterwards. */
export async function withInstallation<T>(
  flags: InstallationFlags,
  work: (installation: Installation) => Promise<T>,
): Promise<T> {
  const root = process.cwd();
  const schema = await opening(async () => readPrismaSchema(await findPrisma(root, flags.schema)));
  const config = await opening(loadAppConfig);
  const runtime = config.value && runtimeOf(config.value.grantline);
  const url = flags.url ?? (schema.value ? schema.value.url : process.env.DATABASE_URL);
  const closers = config.value ? [() => closeAppConfig(config.value!)] : [];

  const [client, byUrl]: [Opened<Queryable>, Opened<MigrationDatabase>] = await Promise.all([
    runtime
      ? opening<Queryable>(async () => {
          await withDeadline(runtime.store.db.$queryRawUnsafe("SELECT 1 AS one"), PATIENCE_MS);
          return runtime.store.db;
        })
      : {},
    // Accelerate's URL is for the app's client alone.
    url && isPostgresUrl(url)
      ? opening<MigrationDatabase>(async () => {
          const connection = await connect(url);
          closers.push(() => connection.end());
          return {
            db: queryable(connection),
            namespace: namespaceOf(url),
            isDirect: await withDeadline(isDirect(connection), PATIENCE_MS),
          };
        })
      : {},
  ]);

  let policy: Promise<Opened<View | undefined>> | undefined;
  try {
    return await work({
      root,
      schema,
      runtime: { value: runtime, error: config.error },
      client,
      byUrl,
      db: client.value ?? byUrl.value?.db,
      policy: () => (policy ??= opening(() => policyOf(client.value && runtime))),
    });
  } finally {
    await Promise.allSettled(closers.map((close) => withDeadline(close(), PATIENCE_MS)));
  }
}

async function policyOf(runtime: Runtime | undefined): Promise<View | undefined> {
  if (!runtime) return undefined;
  const { store } = runtime;
  // A server that finds no head writes one, and this command writes nothing.
  const heads = (await store.db.$queryRawUnsafe("SELECT id FROM grantline_head")) as unknown[];
  return heads.length > 0 ? store.current("all") : undefined;
}
