import { vi } from "vitest";
import { emptyDatabase } from "./database.ts";

// A file that shares its process with earlier ones gets fixtures of its own, on its own database.
vi.resetModules();
// @app/db keeps these across reloads.
delete globalThis.appDb;
delete globalThis.appGrantline;

// Before any import of @app/db, which reads it.
process.env.LOG_LEVEL = "warn";
process.env.DATABASE_URL = await emptyDatabase();
