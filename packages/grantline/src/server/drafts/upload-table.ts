import { collectIfGrown } from "../../core/utilities/garbage.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { OWNER, type Owner } from "./draft-table.ts";

/** Keeps one part of a file, since the next may reach another server. */
export async function writePart(
  db: Queryable,
  { user, tenant }: Owner,
  { file, index, base64 }: { file: string; index: number; base64: string },
): Promise<void> {
  await db.$queryRawUnsafe(
    `DELETE FROM grantline_upload WHERE (${OWNER} AND file <> $3) OR at < now() - interval '1 day'`,
    user,
    tenant,
    file,
  );
  await db.$queryRawUnsafe(
    `INSERT INTO grantline_upload (owner, tenant, file, part, base64) VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT (owner, tenant, file, part) DO UPDATE SET base64 = $5`,
    user,
    tenant,
    file,
    index,
    base64,
  );
  if (index > 0) collectIfGrown();
}

const OF_FILE = `FROM grantline_upload WHERE ${OWNER} AND file = $3`;

/** It gives nothing unless exactly these parts have arrived. */
export async function readUpload(
  db: Queryable,
  { user, tenant }: Owner,
  { file, parts }: { file: string; parts: number },
): Promise<Uint8Array | undefined> {
  const query = (sql: string, ...more: unknown[]): PromiseLike<unknown> =>
    db.$queryRawUnsafe(sql, user, tenant, file, ...more);
  const found = (await query(
    `SELECT part, octet_length(base64) AS length ${OF_FILE} ORDER BY part`,
  )) as { part: number; length: number }[];
  if (found.length !== parts || found.some(({ part }, index) => part !== index)) return undefined;
  // A part at a time, since the text of all at once would take several times the file's size.
  const bytes = Buffer.alloc(found.reduce((sum, { length }) => sum + Math.ceil(length * 0.75), 0));
  let end = 0;
  for (const { part, length } of found) {
    const [read] = (await query(`SELECT base64 ${OF_FILE} AND part = $4`, part)) as {
      base64: string;
    }[];
    if (read?.base64.length !== length) return undefined;
    end += bytes.write(read.base64, end, "base64");
    if (part > 0) collectIfGrown();
  }
  return bytes.subarray(0, end);
}

export async function deleteUpload(
  db: Queryable,
  { user, tenant }: Owner,
  file: string,
): Promise<void> {
  await db.$queryRawUnsafe(`DELETE ${OF_FILE}`, user, tenant, file);
}
