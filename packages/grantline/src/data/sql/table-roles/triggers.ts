import { createHash } from "node:crypto";
import type { Model } from "../../../core/catalog/data-model.ts";
import { MAX_NAME_LENGTH } from "../../../core/catalog/keys.ts";
import type { RoleSource } from "../../../core/catalog/define/role-sources.ts";
import { groupBy } from "../../../core/utilities/group-by.ts";
import type { Queryable } from "../connection/database.ts";
import { columnOf, tableOf } from "../joins.ts";
import { identifier, joined, raw, sql, type Sql } from "../statement.ts";
import { allOf, columnAt, fromList, joinsOf, rowAt } from "./source-sql.ts";

/** In place of an id on the users' channel: anyone's roles may have changed. */
export const EVERY_USER = "";
/** Past this, one word to everyone costs less. */
export const MAX_ANNOUNCED_USERS = 1_000;

const PREFIX = "grantline_roles_";
const TRIGGERS_PER_TABLE = 4;
const CHANGED = raw("grantline_changed");

/** One place that a table has on a source's paths. */
interface Use {
  place: Pick<Model, "namespace" | "table">;
  /** The columns that the source reads there. */
  columns: readonly string[];
  /** Selects the users whose roles rest on the changed rows. */
  users: Sql;
}

const DROP_EARLIER = `DO $grantline$
DECLARE earlier regprocedure;
BEGIN
  FOR earlier IN SELECT oid FROM pg_catalog.pg_proc
    WHERE starts_with(proname, '${PREFIX}') AND pronamespace = to_regnamespace(quote_ident(current_schema()))
  LOOP
    EXECUTE format('DROP FUNCTION %s CASCADE', earlier);
  END LOOP;
END $grantline$;`;

/** SQL for triggers that name, on a channel, the users whose table roles a statement may have changed. */
export function roleTriggersSql(sources: readonly RoleSource[], channel: string): string {
  const byTable = usesByTable(sources);
  return [
    "-- Written by `grantline role-triggers`. It replaces the triggers of any earlier run.",
    DROP_EARLIER,
    ...[...byTable].map(([table, uses]) => triggersOn(table, uses, channel)),
  ].join("\n\n");
}

function usesByTable(sources: readonly RoleSource[]): Map<string, Use[]> {
  return groupBy(sources.flatMap(usesIn), ({ place }) => textOf(tableOf(place)));
}

/** The tables that lack some of their triggers, and those whose triggers are for other `roles`. */
export async function roleTriggerGaps(
  db: Queryable,
  sources: readonly RoleSource[],
  channel: string,
): Promise<Record<"missing" | "outdated", string[]>> {
  const byTable = usesByTable(sources);
  const found = (await db.$queryRawUnsafe(
    `SELECT wanted.name, c.oid::regclass::text AS "table", count(t.oid) FILTER (WHERE t.tgenabled IN ('O', 'A'))::int AS enabled,
       min(p.prosrc) AS body
     FROM pg_catalog.pg_class c
     LEFT JOIN json_array_elements_text($1::text::json) wanted (name) ON c.oid = to_regclass(wanted.name)
     LEFT JOIN pg_catalog.pg_trigger t ON t.tgrelid = c.oid AND starts_with(t.tgname, '${PREFIX}')
     LEFT JOIN pg_catalog.pg_proc p ON p.oid = t.tgfoid
     WHERE c.relkind IN ('r', 'p')
       AND (wanted.name IS NOT NULL OR p.pronamespace = to_regnamespace(quote_ident(current_schema())))
     GROUP BY 1, 2 ORDER BY 2`,
    JSON.stringify([...byTable.keys()]),
  )) as { name: string | null; table: string; enabled: number; body: string | null }[];
  const squeezed = (text: string): string => text.replace(/\s+/g, "");
  const isCurrent = (name: string | null, body: string): boolean =>
    name !== null &&
    squeezed(triggersOn(name, byTable.get(name)!, channel)).includes(squeezed(body));
  const outdated = found.filter(({ name, body }) => body !== null && !isCurrent(name, body));
  const missing = found.filter((it) => !outdated.includes(it) && it.enabled < TRIGGERS_PER_TABLE);
  return { missing: missing.map((it) => it.table), outdated: outdated.map((it) => it.table) };
}

function triggersOn(table: string, uses: readonly Use[], channel: string): string {
  const readable = uses[0]!.place.table.replace(/\W/g, "_").slice(0, 32);
  const digest = createHash("sha256").update(table).digest("hex").slice(0, 8);
  const name = `"${PREFIX}${readable}_${digest}"`;
  const columns = [...new Set(uses.flatMap((it) => it.columns))].map((it) => identifier(it));
  const [before, after] = ["grantline_old", "grantline_new"].map(
    (rows) => `SELECT ${textOf(joined(columns, ", "))} FROM ${rows}`,
  );
  const users = [...new Set(uses.map((it) => textOf(it.users)))].join("\n        UNION ");
  const collect = (changed: string): string =>
    `grantline_ids := ARRAY(
      WITH ${textOf(CHANGED)} AS (${changed})
      SELECT DISTINCT id FROM (${users}) AS found (id)
      WHERE length(id) <= ${MAX_NAME_LENGTH} LIMIT ${MAX_ANNOUNCED_USERS + 1});`;
  const trigger = (event: string, rows: string): string =>
    `CREATE TRIGGER ${PREFIX}${event.toLowerCase()} AFTER ${event} ON ${table}
  ${rows}FOR EACH STATEMENT EXECUTE FUNCTION ${name}();`;
  const [oldRows, newRows] = ["OLD TABLE AS grantline_old ", "NEW TABLE AS grantline_new "];

  return `CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $grantline$
DECLARE grantline_ids text[];
BEGIN
  IF TG_OP = 'INSERT' THEN
    ${collect(after!)}
  ELSIF TG_OP = 'DELETE' THEN
    ${collect(before!)}
  ELSIF TG_OP = 'UPDATE' THEN
    ${collect(`(${before} EXCEPT ${after}) UNION ALL (${after} EXCEPT ${before})`)}
  END IF;
  IF TG_OP = 'TRUNCATE' OR cardinality(grantline_ids) > ${MAX_ANNOUNCED_USERS} THEN
    grantline_ids := ARRAY['${EVERY_USER}'];
  END IF;
  PERFORM pg_notify('${channel}', id) FROM unnest(grantline_ids) AS id;
  RETURN NULL;
-- A later migration, or a database role that cannot read the other tables, must not fail the write.
EXCEPTION WHEN syntax_error_or_access_rule_violation THEN
  PERFORM pg_notify('${channel}', '${EVERY_USER}');
  RETURN NULL;
END $grantline$;
${trigger("INSERT", `REFERENCING ${newRows}`)}
${trigger("UPDATE", `REFERENCING ${oldRows}${newRows}`)}
${trigger("DELETE", `REFERENCING ${oldRows}`)}
${trigger("TRUNCATE", "")}`;
}

// Each use joins only the tables between it and the user. Of the rows that one cascade deletes, the
// nearest to the user so still finds them.
function usesIn(source: RoleSource): Use[] {
  return source.tables.flatMap(({ model, via }, table) => {
    const { tables, ties } = joinsOf(source, wayToUser(source, table));
    const { alias } = rowAt(source, table);
    const own = {
      place: model,
      columns: fieldsReadAt(source, table).map((field) => model.fields[field]!.column),
      users: usersOf(
        source,
        tables.map((it) => (it.alias === alias ? { table: CHANGED, alias } : it)),
        ties,
      ),
    };
    const through = via && source.tables[via.table]!.model.relations[via.relation]!.through;
    if (!through) return [own];

    const isUserBeyond = ancestorsOf(source, source.user.table).includes(table);
    const end = isUserBeyond ? table : via.table;
    const column = isUserBeyond === (through.column === "A") ? "B" : "A";
    const [rest, row] = [joinsOf(source, wayToUser(source, end)), rowAt(source, end)];
    const tie = sql`${identifier("link", column)} = ${columnOf(row, row.model.key[0]!)}`;
    const link = { table: CHANGED, alias: "link" };
    const users = usersOf(source, [link, ...rest.tables], [tie, ...rest.ties]);
    return [own, { place: through, columns: ["A", "B"], users }];
  });
}

function usersOf(source: RoleSource, tables: Parameters<typeof fromList>[0], ties: Sql[]): Sql {
  return sql`SELECT ${columnAt(source, source.user)}::text FROM ${fromList(tables)} WHERE ${allOf(ties)}`;
}

/** A table, and those through which it is reached. */
function ancestorsOf(source: RoleSource, table: number): number[] {
  const { via } = source.tables[table]!;
  return via ? [table, ...ancestorsOf(source, via.table)] : [table];
}

function wayToUser(source: RoleSource, table: number): number[] {
  const [own, users] = [ancestorsOf(source, table), ancestorsOf(source, source.user.table)];
  const meeting = own.find((it) => users.includes(it))!;
  return [...new Set([...own, ...users])].filter((it) => it >= meeting);
}

function fieldsReadAt(source: RoleSource, table: number): string[] {
  const { tables, user, tenant, role, where } = source;
  const named = [user, tenant ?? [], "fixed" in role ? [] : role, ...where].flat();
  const joining = tables.flatMap(({ model, via }, far) => {
    if (!via || (far !== table && via.table !== table)) return [];
    const relation = tables[via.table]!.model.relations[via.relation]!;
    const back = model.relations[relation.back]!;
    const [own, other] = far === table ? [back, relation] : [relation, back];
    return [...own.from, ...other.to];
  });
  const own = named.filter((it) => it.table === table).map(({ field }) => field);
  return [...tables[table]!.model.key, ...own, ...joining];
}

/** These statements have names in them, and no values. */
function textOf(statement: Sql): string {
  return statement.numbered()[0];
}
