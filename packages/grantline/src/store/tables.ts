import type { Row, RowContent } from "../policy/types.ts";
import type { Queryable } from "./database.ts";

/** The version of the stored format that this code reads and writes. */
const FORMAT = 1;

export interface Head {
  revision: number;
  /** Differs between any two states of the rule table. */
  stamp: string;
}

const HEAD = `format, revision, stamp::text`;

async function queryHead<T extends Head>(db: Queryable, sql: string): Promise<T> {
  const [head] = (await db.$queryRawUnsafe(sql)) as (T & { format: number })[];
  if (!head) throw new Error("grantline_head is empty. Apply Grantline's migration, as SQL.");
  if (head.format !== FORMAT) {
    throw new Error(`The policy is stored in format ${head.format}. Upgrade Grantline to read it.`);
  }
  return head;
}

export function readHead(db: Queryable): Promise<Head> {
  return queryHead(db, `SELECT ${HEAD} FROM grantline_head`);
}

/** Waits for other writers. It is a write, so a transaction with an older view must start again. */
export function lockHead(db: Queryable): Promise<Head> {
  return queryHead(db, `UPDATE grantline_head SET id = id RETURNING ${HEAD}`);
}

/** Keeps writers out, but not other holders. A transaction with an older view must start again. */
export function holdHead(db: Queryable): Promise<Head> {
  return queryHead(db, `SELECT ${HEAD} FROM grantline_head FOR SHARE`);
}

/** Reads the rows with their revision in one statement, so that they belong together. */
export async function readRows(db: Queryable): Promise<Head & { rows: Row[] }> {
  const { revision, stamp, rows } = await queryHead<Head & { rows: string | null }>(
    db,
    `SELECT ${HEAD}, (
       SELECT json_agg(json_build_array(id, ptype, reason, source, v0, v1, v2, v3, v4, v5) ORDER BY id)
       FROM casbin_rule
     )::text AS rows FROM grantline_head`,
  );
  type Tuple = [number, string | null, string | null, string | null, ...(string | null)[]];
  return {
    revision,
    stamp,
    rows: (JSON.parse(rows ?? "[]") as Tuple[]).map(([id, ptype, reason, source, ...values]) => ({
      id,
      ptype: ptype ?? "",
      values: values.map((value) => value ?? ""),
      reason,
      source,
    })),
  };
}

export async function anyRowNames(db: Queryable, objects: readonly string[]): Promise<boolean> {
  const sql = `SELECT id FROM casbin_rule WHERE ptype = 'p' AND v2 = ANY($1::text[]) LIMIT 1`;
  return ((await db.$queryRawUnsafe(sql, objects)) as unknown[]).length > 0;
}

export interface Diff {
  removed: readonly number[];
  added: readonly RowContent[];
}

/** Writes a diff and signs the revision that the table's triggers open for it. */
export async function writeDiff(
  tx: Queryable,
  { removed, added }: Diff,
  signature: { author: string; note?: string | undefined },
): Promise<number> {
  const before = await readHead(tx);
  await tx.$queryRawUnsafe(`DELETE FROM casbin_rule WHERE id = ANY($1::int[])`, removed);
  await tx.$queryRawUnsafe(
    `INSERT INTO casbin_rule (ptype, reason, source, v0, v1, v2, v3, v4, v5)
     SELECT r->>0, r->>1, r->>2, r->>3, r->>4, r->>5, r->>6, r->>7, r->>8
     FROM json_array_elements($1::text::json) WITH ORDINALITY AS added(r, place) ORDER BY place`,
    JSON.stringify(
      added.map((row) => [
        row.ptype,
        row.reason,
        row.source,
        ...row.values.map((it) => it || null),
      ]),
    ),
  );
  const after = await readHead(tx);
  if (after.stamp === before.stamp) {
    throw new Error(
      "The rule table has lost Grantline's triggers, so no server would see a change.",
    );
  }
  await tx.$queryRawUnsafe(
    `UPDATE grantline_revision SET author = $1, note = $2 WHERE revision = $3`,
    signature.author,
    signature.note ?? null,
    after.revision,
  );
  return after.revision;
}
