import { randomUUID } from "node:crypto";
import { collectIfGrown } from "../../core/utilities/garbage.ts";
import { pagesOf } from "../../data/sql/connection/cursor.ts";
import {
  isBigint,
  transact,
  type Database,
  type Queryable,
} from "../../data/sql/connection/database.ts";
import { LOAD_TIMEOUT_MS } from "../store/read-rows.ts";
import { DraftReader, linesOfDraft } from "./draft-text.ts";
import { withSafeIds, type SavedDraft } from "./saved-draft.ts";

/** Each user has one draft, and one upload, in each tenant. Both names are in their stored form. */
export interface Owner {
  user: string;
  tenant: string;
}

export const OWNER = `owner = $1 AND tenant = $2`;

/** A draft of this many bytes is read in pages. */
const LARGE_DRAFT = 500_000;
const LINES_PER_FETCH = 8;
/** About how much text one statement writes. V8 is slow to collect a string of over 128 kB. */
const PIECE_LENGTH = 80_000;

const IDS_ARE_WIDE = isBigint("casbin_rule", "id");

/** The draft's version, with its content unless that is the `known` version, or is large. */
export async function readDraft(
  db: Queryable,
  { user, tenant }: Owner,
  known: string | undefined,
): Promise<{ version: string; draft: SavedDraft | undefined } | undefined> {
  const [found] = (await db.$queryRawUnsafe(
    `SELECT version::text, ${IDS_ARE_WIDE} AS wide,
       CASE WHEN version::text <> $3 AND octet_length(content) < ${LARGE_DRAFT} THEN content END AS content
     FROM grantline_draft WHERE ${OWNER}`,
    user,
    tenant,
    known ?? "",
  )) as { version: string; content: string | null; wide: boolean }[];
  const draft = found?.content
    ? new DraftReader().read(found.content.split("\n")).finish()
    : undefined;
  return found && { version: found.version, draft: draft && withSafeIds(draft, found.wide) };
}

/** A cursor reads one version, whatever is saved between its pages. */
export function readLargeDraft(
  db: Database,
  { user, tenant }: Owner,
  timeoutMs = LOAD_TIMEOUT_MS,
): Promise<{ version: string; draft: SavedDraft } | undefined> {
  type Line = { version: string; wide: boolean; line: string };
  const read = async (tx: Queryable): ReturnType<typeof readLargeDraft> => {
    const lines = `SELECT version::text, ${IDS_ARE_WIDE} AS wide, unnest(string_to_array(content, chr(10))) AS line
      FROM grantline_draft WHERE ${OWNER}`;
    const reader = new DraftReader();
    let first: Line | undefined;
    for await (const page of pagesOf<Line>(tx, LINES_PER_FETCH, lines, user, tenant)) {
      first ??= page[0];
      reader.read(page.map(({ line }) => line));
    }
    return first && { version: first.version, draft: withSafeIds(reader.finish(), first.wide) };
  };
  return transact(db, "ReadCommitted", read, timeoutMs);
}

/** Gives the new version, or nothing if the draft is no longer at `version`. */
export async function writeDraft(
  db: Queryable,
  { user, tenant }: Owner,
  version: string | null,
  draft: SavedDraft,
  report: (share: number) => void,
): Promise<string | undefined> {
  const next = randomUUID();
  // All but the last piece wait among the uploads, under the new version's name.
  let [text, pieces] = ["", 0];
  for (const line of linesOfDraft(draft, report)) {
    if (text.length >= PIECE_LENGTH) {
      await db.$queryRawUnsafe(
        `INSERT INTO grantline_upload (owner, tenant, file, part, base64) VALUES ($1, $2, 'draft', $3, $4)`,
        next,
        tenant,
        pieces++,
        text,
      );
      text = "";
      collectIfGrown();
    }
    text += `${line}\n`;
  }
  const [written] = (await db.$queryRawUnsafe(
    `WITH taken AS (DELETE FROM grantline_upload WHERE owner = $3::text AND tenant = $2 RETURNING part, base64),
       whole AS (SELECT concat(string_agg(base64, '' ORDER BY part), $4::text) AS content FROM taken HAVING count(*) = $5::int)
     ${
       version === null
         ? `INSERT INTO grantline_draft (owner, tenant, version, content) SELECT $1, $2, $3::text::uuid, content FROM whole
            ON CONFLICT DO NOTHING`
         : `UPDATE grantline_draft SET version = $3::text::uuid, content = whole.content FROM whole
            WHERE ${OWNER} AND version::text = $6`
     } RETURNING version::text`,
    user,
    tenant,
    next,
    text,
    pieces,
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
