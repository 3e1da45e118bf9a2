import type { Queryable } from "../../data/sql/connection/database.ts";
import { hasSecondMigration, recordsChanges, TRIGGERS } from "../../server/store/head.ts";
import { template } from "../init/templates.ts";
import { MigrationSession, queryable, type SessionOptions } from "./migration-session.ts";

/**
 * Runs both migrations again if the history lists them but their triggers are not there, as after
 * `prisma db push` with `prisma migrate resolve`. It says whether it had to.
 */
export function reinstallIfDamaged(options: SessionOptions): Promise<boolean> {
  return MigrationSession.run(options, (session) =>
    session.locked(async () => {
      if (await isInstalled(queryable(session.client))) return false;
      await session.client.query(template("migration.sql"));
      await session.client.query(template("migration-2.sql"));
      return true;
    }),
  );
}

/** Whether the rule table records every change, as both migrations left it. */
export async function isInstalled(db: Queryable): Promise<boolean> {
  // Running the first migration again takes SECURITY DEFINER off the function.
  const functions = (await db.$queryRawUnsafe(
    `SELECT 1 AS one FROM pg_proc WHERE oid = to_regproc('grantline_record_changes') AND prosecdef
       AND to_regclass('casbin_rule') IS NOT NULL AND to_regclass('grantline_head') IS NOT NULL`,
  )) as unknown[];
  if (functions.length === 0) return false;
  // DISABLE TRIGGER ALL and ENABLE TRIGGER ALL, as in a restore, take ALWAYS off a trigger.
  const rows = (await db.$queryRawUnsafe(
    `SELECT ${TRIGGERS} AS triggers, EXISTS (
       SELECT FROM pg_trigger WHERE tgrelid = 'casbin_rule'::regclass
         AND tgname = 'grantline_after_replica_write' AND tgenabled = 'A'
     ) AS always`,
  )) as { triggers: string; always: boolean }[];
  const { triggers, always } = rows[0]!;
  return always && recordsChanges(triggers) && hasSecondMigration(triggers);
}
