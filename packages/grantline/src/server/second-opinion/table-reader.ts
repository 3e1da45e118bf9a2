// Reads the rule table for the second opinion. It shares no row and no cache with the store.
import { Enforcer, newModelFromString, type Adapter, type Model } from "casbin";
import { ANY } from "../../core/catalog/keys.ts";
import type { Engine } from "../../core/compile/engine.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import type { AppClient } from "../../data/prisma/app-client.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { keyOfLine, lineOf, linesIn, type Line } from "../enforcer/lines.ts";
import { prismaAdapter, recordOf, type RuleRecord } from "../enforcer/prisma-adapter.ts";
import { prepareEnforcer } from "../enforcer/stock-casbin.ts";
import { headItem, isSameHead, queryHead, type Head } from "../store/head.ts";
import type { TimeBudget } from "./budget.ts";

/** The adapter parses a page without a pause. */
const ROWS_PER_PAGE = 50;
const VALUES = ["v0", "v1", "v2", "v3", "v4", "v5"] as const;
const COLUMNS = ["id", "ptype", ...VALUES];
const SELECT = Object.fromEntries(COLUMNS.map((column) => [column, true]));

type StoredRecord = RuleRecord & { id: number | bigint };

export interface TableRow extends Line {
  id: number;
}

/** A stock enforcer on what the table held for one tenant at one revision. */
export interface TableEnforcer {
  enforcer: Enforcer;
  rows: TableRow[];
}

/** Equal for two readings of one row. */
export function keyOfRow(row: TableRow): string {
  return `${row.id} ${keyOfLine(row)}`;
}

export async function hasAdapter({ db }: AppClient): Promise<boolean> {
  return (await prismaAdapter(() => Promise.resolve([]), db)) !== undefined;
}

interface Reading {
  client: AppClient;
  engine: Engine;
  budget: TimeBudget;
  maxRows: number;
  head: Head;
  /** In its stored form. */
  tenant: string;
  /** By `keyOfRow`: the rows that were reported as unreadable, which Casbin would misread. */
  quarantined: ReadonlySet<string>;
}

/**
 * It runs one short statement at a time, and holds no connection in between. The same head before
 * and after shows that all rows are of that revision.
 */
export async function readEnforcer(
  reading: Reading,
): Promise<TableEnforcer | "tooLarge" | "revisionMoved"> {
  const { client, engine, budget, maxRows, head, quarantined } = reading;
  const read = <T>(work: (db: Queryable) => Promise<T>): Promise<T> => client.read(client.db, work);
  const before = await read((db) => findIds(db, reading));
  if (!isSameHead(head, before.head)) return "revisionMoved";
  if (before.ids.length > maxRows) return "tooLarge";

  const model = newModelFromString(engine.model);
  const rows: TableRow[] = [];
  let page: number[] = [];
  const adapter = (await prismaAdapter(async () => {
    const found = (await read((db) => findRecords(db, page))).map(rowOf);
    rows.push(...found);
    const used = found.filter((row) => !quarantined.has(keyOfRow(row)));
    for (const row of used.filter((it) => !survivesAdapter(it))) addExactly(model, row);
    return used.filter(survivesAdapter).map(recordOf);
  }, client.db))!;
  for (page of batchesOf(before.ids, ROWS_PER_PAGE)) {
    if (budget.hasEnded) return "revisionMoved";
    await adapter.loadPolicy(model);
  }

  const after = await read((db) => queryHead(db, `SELECT ${headItem()} FROM grantline_head`));
  if (!isSameHead(head, after.head)) return "revisionMoved";
  if (rows.length !== before.ids.length)
    throw new Error(
      `casbinRule.findMany gave ${rows.length} of ${before.ids.length} rows. An extension of the Prisma client may hide some.`,
    );
  return { enforcer: await enforcerOn(model, adapter, budget), rows };
}

/** The adapter's own filter has no index, and would scan every tenant's rows. */
async function findIds(
  db: Queryable,
  { engine, tenant, maxRows }: Reading,
): Promise<{ head: Head; ids: number[] }> {
  const test = `WHERE grantline_shard(ptype, v1, v2, v5) IN ($1::text, '${ANY}')`;
  const { head, others } = await queryHead(
    db,
    `SELECT ${headItem()} FROM grantline_head UNION ALL SELECT coalesce(json_agg(id ORDER BY id)::text, '[]')
     FROM (SELECT id FROM casbin_rule ${engine.splitsByTenant ? test : ""} LIMIT ${maxRows + 1}) found`,
    ...(engine.splitsByTenant ? [tenant] : []),
  );
  return { head, ids: JSON.parse(others[0]!.item) as number[] };
}

/** Through the model that the adapter expects. An app need not have it, or may call it otherwise. */
async function findRecords(db: Queryable, ids: number[]): Promise<StoredRecord[]> {
  const { casbinRule } = db as { casbinRule?: { findMany(args: object): Promise<unknown> } };
  const found =
    casbinRule?.findMany({ where: { id: { in: ids } }, select: SELECT, orderBy: { id: "asc" } }) ??
    db.$queryRawUnsafe(
      `SELECT ${COLUMNS.join()} FROM casbin_rule WHERE id = ANY($1::text::bigint[]) ORDER BY id`,
      `{${ids.join()}}`,
    );
  return (await found) as StoredRecord[];
}

function rowOf(record: StoredRecord): TableRow {
  const values = VALUES.map((column) => record[column] ?? "");
  return { id: Number(record.id), ...lineOf({ ptype: record.ptype, values }) };
}

/** The adapter drops empty values, and reads the rest as CSV. That can turn a deny into an allow. */
function survivesAdapter({ ptype, values }: Line): boolean {
  return [ptype, ...values].every(
    (it) =>
      it !== "" &&
      it === it.trim() &&
      !/[",\r\n]/.test(it) &&
      it.split("(").length === it.split(")").length,
  );
}

function addExactly(model: Model, { ptype, values }: Line): void {
  linesIn(model, ptype)?.push([...values]);
}

async function enforcerOn(model: Model, adapter: Adapter, budget: TimeBudget): Promise<Enforcer> {
  // A stock `enforce` never lets the event loop turn. It does await what a function gives.
  const matcher = model.model.get("m")!.get("m")!;
  matcher.value = `pause()&&(${matcher.value})`;
  const enforcer = new Enforcer();
  await enforcer.initWithModelAndAdapter(model, adapter, true);
  await enforcer.buildRoleLinks();
  await enforcer.addFunction("pause", budget.pause);
  return prepareEnforcer(enforcer);
}
