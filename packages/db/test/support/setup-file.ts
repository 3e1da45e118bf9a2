import { emptyDatabase } from "./database.ts";

// Before any import of @app/db, which reads it.
process.env.LOG_LEVEL = "warn";
process.env.DATABASE_URL = await emptyDatabase();
