import type { Model } from "../../../core/catalog/data-model.ts";
import { storedValue, type RoleSource } from "../../../core/catalog/define/role-sources.ts";
import type { Queryable } from "../connection/database.ts";
import { columnOf, tableOf } from "../joins.ts";
import { sql } from "../statement.ts";
import { idTypeOf, isAmong } from "./source-sql.ts";

/** The model with one row for each tenant, if a source's tenant is its key or refers to it. */
function tenantModelOf(source: RoleSource): { model: Model; field: string } | undefined {
  if (!source.tenant) return undefined;
  const { table, field } = source.tenant;
  const { model } = source.tables[table]!;
  const isJust = (fields: readonly string[]): boolean => fields.length === 1 && fields[0] === field;
  const relation = Object.values(model.relations).find(({ from }) => isJust(from));
  if (relation) return { model: source.models[relation.model]!, field: relation.to[0]! };
  return isJust(model.key) ? { model, field } : undefined;
}

/** Those of a source's tenants whose own row is gone, or nothing if the schema has no such row. */
export async function absentTenants(
  db: Queryable,
  source: RoleSource,
  tenants: readonly string[],
): Promise<string[] | undefined> {
  const home = tenantModelOf(source);
  if (!home) return undefined;
  const field = home.model.fields[home.field]!;
  const column = columnOf({ model: home.model, alias: "tenant" }, home.field);
  const fitting = tenants.filter((it) => storedValue(field, it) !== undefined);
  const statement = sql`SELECT ${column}::text AS id FROM ${tableOf(home.model)} AS tenant
    WHERE ${isAmong(column, fitting, idTypeOf(field))}`;
  const found = (await db.$queryRawUnsafe(...statement.numbered())) as { id: string }[];
  const present = new Set(found.map(({ id }) => id));
  return fitting.filter((it) => !present.has(it));
}
