export { createCli, runCli } from "./program.ts";
export type { Connect } from "./session.ts";
export { applyMigrations, type MigrationOptions } from "./migrations/migrations.ts";
