import { randomUUID } from "node:crypto";
import { isBigint, type Queryable } from "../../data/sql/database.ts";
import { withSafeIds, type SavedDraft, type StagedRow } from "./saved-draft.ts";

/** Each user has one draft, and one upload, in each tenant. Both names are in their stored form. */
export interface Owner {
  user: string;
  tenant: string;
}

export const OWNER = `owner = $1 AND tenant = $2`;

type Tuple = [
  id: number,
  at: number,
  ptype: string,
  reason: string | null,
  source: string | null,
  ...string[],
];
type Packed = Omit<SavedDraft, "added" | "removed"> & Record<"added" | "removed", Tuple[]>;

const pack = (row: StagedRow): Tuple => [
  row.id,
  row.at,
  row.ptype,
  row.reason,
  row.source,
  ...row.values,
];
const unpack = ([id, at, ptype, reason, source, ...values]: Tuple): StagedRow => ({
  id,
  at,
  ptype,
  reason,
  source,
  values,
});

/** The draft's version, with its content unless that is the `known` version. */
export async function readDraft(
  db: Queryable,
  { user, tenant }: Owner,
  known: string | undefined,
): Promise<{ version: string; draft: SavedDraft | undefined } | undefined> {
  const [found] = (await db.$queryRawUnsafe(
    `SELECT version::text, CASE WHEN version::text <> $3 THEN content END AS content,
       ${isBigint("casbin_rule", "id")} AS wide
     FROM grantline_draft WHERE ${OWNER}`,
    user,
    tenant,
    known ?? "",
  )) as { version: string; content: string | null; wide: boolean }[];
  const packed = found?.content ? (JSON.parse(found.content) as Packed) : undefined;
  const draft = packed && {
    ...packed,
    added: packed.added.map(unpack),
    removed: packed.removed.map(unpack),
  };
  return found && { version: found.version, draft: draft && withSafeIds(draft, found.wide) };
}

/** Gives the new version, or nothing if the draft is no longer at `version`. */
export async function writeDraft(
  db: Queryable,
  { user, tenant }: Owner,
  version: string | null,
  draft: SavedDraft,
): Promise<string | undefined> {
  const packed: Packed = {
    ...draft,
    added: draft.added.map(pack),
    removed: draft.removed.map(pack),
  };
  const [written] = (await db.$queryRawUnsafe(
    version === null
      ? `INSERT INTO grantline_draft (owner, tenant, version, content) VALUES ($1, $2, $3::uuid, $4)
         ON CONFLICT DO NOTHING RETURNING version::text`
      : `UPDATE grantline_draft SET version = $3::uuid, content = $4
         WHERE ${OWNER} AND version::text = $5 RETURNING version::text`,
    user,
    tenant,
    randomUUID(),
    JSON.stringify(packed),
    ...(version === null ? [] : [version]),
  )) as { version: string }[];
  return written?.version;
}

/** Says whether the draft was at `version`. With none given, any version goes. */
export async function deleteDraft(
  db: Queryable,
  { user, tenant }: Owner,
  version?: string,
): Promise<boolean> {
  const gone = await db.$queryRawUnsafe(
    `DELETE FROM grantline_draft WHERE ${OWNER} AND $3 IN ('', version::text) RETURNING tenant`,
    user,
    tenant,
    version ?? "",
  );
  return (gone as unknown[]).length > 0;
}
