import type { Queryable } from "../../data/sql/database.ts";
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
}

/** Takes a file out of the table. It gives nothing unless exactly these parts had arrived. */
export async function takeUpload(
  db: Queryable,
  { user, tenant }: Owner,
  { file, parts }: { file: string; parts: number },
): Promise<Uint8Array | undefined> {
  const found = (await db.$queryRawUnsafe(
    `DELETE FROM grantline_upload WHERE ${OWNER} AND file = $3 RETURNING part, base64`,
    user,
    tenant,
    file,
  )) as { part: number; base64: string }[];
  found.sort((a, b) => a.part - b.part);
  if (found.length !== parts || found.some(({ part }, index) => part !== index)) return undefined;
  return Buffer.concat(found.map(({ base64 }) => Buffer.from(base64, "base64")));
}
