import type { Queryable } from "../../data/sql/connection/database.ts";

// adapter-pg's `schema` option moves Prisma's model queries only. Raw SQL follows the search_path.

const SCHEMAS_OUT_OF_REACH = `SELECT n.nspname::text AS name
  FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relname = 'grantline_head' AND NOT pg_table_is_visible(c.oid) ORDER BY 1`;

interface Adapter {
  options?: { schema?: unknown };
}

/** Prisma has no public way to ask for this. */
function adapterOf(db: Queryable): Adapter | undefined {
  return (db as { _engineConfig?: { adapter?: Adapter } })._engineConfig?.adapter;
}

/** The schemas whose `grantline_head` is not the one that our statements find. */
async function schemasOutOfReach(db: Queryable): Promise<string[]> {
  const found = (await db.$queryRawUnsafe(SCHEMAS_OUT_OF_REACH)) as { name: string }[];
  return found.map(({ name }) => name);
}

/** The parameter of a connection URL that puts a schema on the search_path. */
export function searchPathParameter(schema: string): string {
  const name = /^[a-z_][a-z\d_]*$/.test(schema) ? schema : `"${schema.replaceAll('"', '""')}"`;
  return `options=${encodeURIComponent(`-csearch_path=${name.replace(/[\\ ]/g, "\\$&")}`)}`;
}

function adviceFor(schema: string): string {
  return `Grantline's tables are in the schema ${schema}, but the connection's search_path does not lead there, and adapter-pg's schema option does not apply to raw SQL. Add ${searchPathParameter(schema)} to the database URL, or set the role's search_path.`;
}

/** For tables that were not found: says so if they are in another schema. */
export async function searchPathAdvice(db: Queryable): Promise<string | undefined> {
  // Inside a transaction, nothing can be read after the failure.
  const schemas = await schemasOutOfReach(db).catch((): string[] => []);
  const named = adapterOf(db)?.options?.schema;
  if (typeof named === "string" && schemas.includes(named)) return adviceFor(named);
  if (schemas.length === 0) return undefined;
  return `${adviceFor(schemas[0]!)} If those tables are another app's, run: grantline migrate`;
}

const checked = new WeakSet<Adapter>();

/** Refuses to use the tables of one schema when the adapter names another that has them too. */
export async function assertAdapterSchema(db: Queryable): Promise<void> {
  const adapter = adapterOf(db);
  const named = adapter?.options?.schema;
  if (!adapter || typeof named !== "string" || checked.has(adapter)) return;
  if ((await schemasOutOfReach(db)).includes(named)) throw new Error(adviceFor(named));
  checked.add(adapter);
}
