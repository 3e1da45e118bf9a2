import path from "node:path";
import { applyMigrations } from "grantline/cli";

const MIGRATIONS_FOLDER = path.resolve(import.meta.dirname, "../../../../prisma/migrations");

/** Applies the app's pending migrations, and gives their names. */
export function migrate(url: string, folder = MIGRATIONS_FOLDER): Promise<string[]> {
  return applyMigrations({ url, folder });
}
