import type { ModelDescription } from "../prisma/data-model.ts";
import type { Queryable } from "./connection/database.ts";
import { tableOid } from "./schema/table-oid.ts";

/** For each table, how many rows this connection has deleted, or null if nobody counts them. */
export async function countDeletedRows(
  tx: Queryable,
  models: (ModelDescription | undefined)[],
): Promise<(number | null)[]> {
  const found = (await tx.$queryRawUnsafe(
    `SELECT CASE WHEN current_setting('track_counts')::boolean AND c.relkind = 'r' AND NOT c.relhassubclass
       THEN pg_stat_get_xact_tuples_deleted(c.oid)::float8 END AS deleted
     FROM json_array_elements($1::text::json) WITH ORDINALITY AS wanted(place, position)
     LEFT JOIN pg_class c ON c.oid = ${tableOid("(place->>0)::name", "(place->>1)::name")}
     ORDER BY position`,
    JSON.stringify(models.map((model) => [model?.table, model?.namespace])),
  )) as { deleted: number | null }[];
  return found.map(({ deleted }) => deleted);
}
