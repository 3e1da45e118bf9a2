import type { Model } from "../../../core/catalog/data-model.ts";
import type { Queryable } from "../connection/database.ts";
import { tableOf } from "../joins.ts";

const INDEXES = `
  SELECT name, (
    SELECT coalesce(json_agg(json_build_object('isUnique', i.indisunique, 'columns', ARRAY(
      SELECT a.attname::text FROM unnest(i.indkey::int2[]) WITH ORDINALITY k (number, place)
      LEFT JOIN pg_attribute a ON a.attrelid = i.indrelid AND a.attnum = k.number
      WHERE k.place <= i.indnkeyatts ORDER BY k.place))), '[]')
    FROM pg_index i WHERE i.indrelid = c.oid AND i.indisvalid)::text AS indexes
  FROM json_array_elements_text($1::text::json) name
  JOIN pg_class c ON c.oid = to_regclass(name) AND c.relkind IN ('r', 'p', 'm')`;

interface Index {
  isUnique: boolean;
  /** Null for an expression. */
  columns: (string | null)[];
}

/** Those of some lookups that no index serves. A view can have none, and is passed over. */
export async function withoutIndex<Lookup extends { model: Model; fields: readonly string[] }>(
  db: Queryable,
  lookups: readonly Lookup[],
): Promise<Lookup[]> {
  if (lookups.length === 0) return [];
  const nameOf = ({ model }: Lookup): string => tableOf(model).numbered()[0];
  const names = JSON.stringify([...new Set(lookups.map(nameOf))]);
  const found = (await db.$queryRawUnsafe(INDEXES, names)) as { name: string; indexes: string }[];
  const byTable = new Map(found.map((it) => [it.name, JSON.parse(it.indexes) as Index[]]));

  return lookups.filter((lookup) => {
    const wanted = lookup.fields.map((field) => lookup.model.fields[field]!.column);
    const serves = ({ isUnique, columns }: Index): boolean =>
      (isUnique || columns.length >= wanted.length) &&
      columns.slice(0, wanted.length).every((it) => it !== null && wanted.includes(it));
    return byTable.get(nameOf(lookup))?.some(serves) === false;
  });
}
