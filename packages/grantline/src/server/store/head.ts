import { sqlStateOf, type Queryable } from "../../data/sql/connection/database.ts";
import { assertAdapterSchema, searchPathAdvice } from "./search-path.ts";

/** What `grantline_head.format` must be. A migration that older servers can work with leaves it. */
const HEAD_FORMAT = 1;

const UNDEFINED_TABLE = "42P01";
const NOT_MIGRATED =
  "Grantline's migration is not applied to this database. Run: grantline migrate";
const NO_TRIGGERS =
  "The rule table has lost Grantline's triggers, or they are disabled, so no server would see a change. Unless a restore is under way, run: grantline migrate";
export const NOT_RECORDED =
  "Grantline's triggers did not fire, so no server would see the change. Check the connection's session_replication_role.";

export interface Head {
  revision: number;
  /** Differs between any two revisions. */
  stamp: string;
  /** A secret of this database, which keys the digests in snapshots. */
  salt: string;
  /** Changes when rows may have been written without a revision, as by a restore. */
  epoch: string;
  /** Whether the database has the second migration. */
  isUpgraded: boolean;
  /** Whether the reading transaction made this revision, and may yet undo it. */
  isUncommitted?: boolean;
}

/** Whether the rule table holds the same rows at both. */
export function isSameHead(known: Head | undefined, head: Head): boolean {
  return known?.stamp === head.stamp && known.epoch === head.epoch;
}

/** Without all of these, a write makes no revision. */
const RECORDING_TRIGGERS = ["before_write", "after_insert", "after_update", "after_delete"];

/** Our enabled triggers. A row's `xmin` changes when its trigger is made again or switched. */
export const TRIGGERS = `coalesce((
  SELECT string_agg(tgname || ':' || xmin::text, ' ' ORDER BY tgname) FROM pg_catalog.pg_trigger
  WHERE tgrelid = 'casbin_rule'::regclass AND tgenabled IN ('O', 'A') AND tgname LIKE 'grantline%'
), '')`;

export function recordsChanges(triggers: string): boolean {
  return RECORDING_TRIGGERS.every((name) => triggers.includes(`grantline_${name}:`));
}

export function hasSecondMigration(triggers: string): boolean {
  return triggers.includes("grantline_before_insert_row:");
}

/** As the triggers write it. */
export const THIS_TRANSACTION = `pg_current_xact_id_if_assigned()::text || '@' || extract(epoch FROM transaction_timestamp())::text`;

/** The head as a JSON object in the column `item`, with whatever `more` adds to it. */
export function headItem(more = ""): string {
  return `json_build_object('format', format, 'revision', revision, 'stamp', stamp, 'salt', salt,
    'isUncommitted', xact = ${THIS_TRANSACTION}, 'triggers', ${TRIGGERS}${more && `, ${more}`})::text AS item`;
}

/** A row of a statement: the head as a JSON object, or anything else as a JSON array. */
export interface Item {
  item: string;
}

export const isHeadItem = ({ item }: Item): boolean => item.startsWith("{");

interface StoredHead extends Pick<Head, "revision" | "stamp" | "salt"> {
  format: number;
  triggers: string;
  isUncommitted: boolean | null;
  continues?: boolean;
}

export function parseHead({ item }: Item): { head: Head; continues: boolean } {
  const { format, revision, stamp, salt, triggers, continues, isUncommitted } = JSON.parse(
    item,
  ) as StoredHead;
  if (format !== HEAD_FORMAT) {
    throw new Error(`The policy is stored in format ${format}. Upgrade Grantline to read it.`);
  }
  // A restore adds the triggers last, so until then the table may lack some of its denies.
  if (!recordsChanges(triggers)) throw new Error(NO_TRIGGERS);
  const isUpgraded = hasSecondMigration(triggers);
  const head = {
    revision,
    stamp,
    salt,
    epoch: `${salt} ${triggers}`,
    isUpgraded,
    isUncommitted: isUncommitted === true,
  };
  return { head, continues: continues === true };
}

/** Runs a statement that gives the head, and perhaps other rows. */
export async function queryHead(
  db: Queryable,
  sql: string,
  ...values: unknown[]
): Promise<{ head: Head; continues: boolean; others: Item[] }> {
  const run = async (): Promise<Item[]> =>
    (await explainingAbsence(db, db.$queryRawUnsafe(sql, ...values))) as Item[];
  let items = await run();
  if (!items.some(isHeadItem)) {
    await replaceLostHead(db);
    items = await run();
  }
  const found = items.find(isHeadItem);
  if (!found) throw new Error("grantline_head has no row that this database role can see.");
  return { ...parseHead(found), others: items.filter((item) => item !== found) };
}

export async function explainingAbsence<T>(db: Queryable, query: PromiseLike<T>): Promise<T> {
  try {
    return await query;
  } catch (cause) {
    if (sqlStateOf(cause) !== UNDEFINED_TABLE) throw cause;
    throw new Error((await searchPathAdvice(db)) ?? NOT_MIGRATED, { cause });
  }
}

/** A test reset empties every table. The new salt makes every server load afresh. */
async function replaceLostHead(db: Queryable): Promise<void> {
  const [found] = (await db.$queryRawUnsafe(`SELECT ${TRIGGERS} AS item`)) as Item[];
  // `prisma db push` makes the tables, but neither this row nor the triggers.
  if (!recordsChanges(found!.item)) throw new Error(NOT_MIGRATED);
  await db.$queryRawUnsafe(
    `INSERT INTO grantline_head (id, format, revision, stamp, xact, salt)
     SELECT 1, ${HEAD_FORMAT}, coalesce(max(revision), 0), gen_random_uuid(), 'reset', gen_random_uuid()
     FROM grantline_revision ON CONFLICT DO NOTHING`,
  );
}

export async function readHead(db: Queryable): Promise<Head> {
  const { head } = await queryHead(db, `SELECT ${headItem()} FROM grantline_head`);
  await assertAdapterSchema(db);
  return head;
}
