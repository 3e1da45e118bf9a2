// Progress is a row beside its owner's upload, since the request that asks may reach another server.
import type { Progress } from "../../core/utilities/progress.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { OWNER, type Owner } from "./draft-table.ts";

/** The calls of the console that can take long. */
export const TASKS = ["import", "review", "publish"] as const;

export type Task = (typeof TASKS)[number];

/** No uploaded file has an empty name. */
const ROW = `${OWNER} AND file = '' AND part = $3`;

export async function writeProgress(
  db: Queryable,
  { user, tenant }: Owner,
  task: Task,
  progress: Progress,
): Promise<void> {
  await db.$queryRawUnsafe(
    `INSERT INTO grantline_upload (owner, tenant, file, part, base64) VALUES ($1, $2, '', $3, $4)
     ON CONFLICT (owner, tenant, file, part) DO UPDATE SET base64 = $4, at = now()`,
    user,
    tenant,
    TASKS.indexOf(task),
    Buffer.from(JSON.stringify(progress)).toString("base64"),
  );
}

/** A row that a stopped server left behind soon counts for nothing. */
export async function readProgress(
  db: Queryable,
  { user, tenant }: Owner,
  task: Task,
): Promise<Progress | null> {
  const [found] = (await db.$queryRawUnsafe(
    `SELECT base64 FROM grantline_upload WHERE ${ROW} AND at > now() - interval '1 minute'`,
    user,
    tenant,
    TASKS.indexOf(task),
  )) as { base64: string }[];
  return found ? (JSON.parse(Buffer.from(found.base64, "base64").toString()) as Progress) : null;
}

export async function deleteProgress(
  db: Queryable,
  { user, tenant }: Owner,
  task: Task,
): Promise<void> {
  await db.$queryRawUnsafe(
    `DELETE FROM grantline_upload WHERE ${ROW}`,
    user,
    tenant,
    TASKS.indexOf(task),
  );
}
