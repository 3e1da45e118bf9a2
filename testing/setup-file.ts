import { emptyDatabase } from "./database.ts";

// Before any import of @app/db, which reads it.
process.env.DATABASE_URL = await emptyDatabase();
