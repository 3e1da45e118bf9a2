/** SQL for the oid of a table. Without a namespace, the one on the search path comes first. */
export function tableOid(table: string, namespace: string): string {
  return `(SELECT c.oid FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE c.relname = ${table} AND n.nspname = coalesce(${namespace}, n.nspname)
    ORDER BY pg_table_is_visible(c.oid) DESC LIMIT 1)`;
}
