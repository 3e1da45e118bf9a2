import { endsInCan, type Route } from "../../../core/analysis/routes.ts";
import { idWith, type Id } from "../../../core/catalog/record-id.ts";
import type { Resource } from "../../../core/catalog/types.ts";
import { pathsBehind } from "../../../core/compile/action-rules.ts";
import { pathsOf } from "../../../core/conditions/logic.ts";
import { itemIndex, nameOfAction, type RecordAction } from "../../../core/conditions/relations.ts";
import type { Condition } from "../../../core/snapshot/format.ts";
import type { Queryable } from "../connection/database.ts";
import { columnOf } from "../joins.ts";
import { identifier, joined, parameter, raw, sql, type Sql } from "../statement.ts";
import type { ConditionSql, Join, Row } from "./condition-sql.ts";
import { asText } from "./operands.ts";
import { asTable, rowTypeOf } from "../rows-as-json.ts";
import { jsonOf } from "../json-result.ts";

/** One search looks at no more than this many. */
const MAX_STEPS = 20_000;

/** A row that was reached by a relation of the one before it. */
export interface ReachedRow {
  from: Resource;
  relation: string;
  resource: Resource;
  id: Id;
}

/** A route that could be followed from one place: the record, or an action on a related row. */
export interface Step {
  /** Empty for the record. */
  from: string;
  route: Route;
  /** The resource of the row that the route starts on. */
  start: Resource;
  rows: ReachedRow[];
  /** Where the route's `can` leads. Without one, the route has found what it looked for. */
  to?: { place: string; action: RecordAction };
}

export interface RouteSearch {
  resource: Resource;
  record: object;
  routes: readonly Route[];
  routesOf: (action: RecordAction) => readonly Route[];
  /** Fills in what the routes leave open of the user. */
  close: (condition: Condition) => Condition;
  /** Whether to pass over the rows of other tenants, as a `can` always does. */
  staysInTenant: boolean;
}

interface Planned extends Pick<Step, "route" | "start"> {
  rows: Omit<ReachedRow, "id">[];
  action: RecordAction | undefined;
}

type Found = [from: string, planned: number, ids: string[][], to: string | null];

/** Every step that can be taken from a record, in one statement. No step comes twice, so a cycle ends. */
export async function followRoutes(
  db: Queryable,
  builder: ConditionSql,
  search: RouteSearch,
): Promise<{ steps: Step[]; isComplete: boolean }> {
  const plan = new Plan(builder, search);
  const first = search.routes.map((route) => plan.fromRecord(route));
  const next: Sql[] = [];
  for (const { action, number } of plan.actions.values())
    for (const route of search.routesOf(action)) next.push(plan.fromAction(action, number, route));

  const further =
    next.length === 0
      ? raw("")
      : sql`UNION SELECT next.* FROM grantline_step, LATERAL (${joined(next, " UNION ALL ")}) next`;
  const query = sql`WITH RECURSIVE grantline_step (origin, planned, ids, action, key) AS (
      SELECT * FROM (${joined(first, " UNION ALL ")}) first ${further})
    SELECT json_agg(json_build_array(origin, planned, ids, action::text || key::text))
    FROM (SELECT * FROM grantline_step LIMIT ${raw(MAX_STEPS + 1)}) steps`;
  const found = (await jsonOf<Found[]>(db, query)) ?? [];

  const steps = found.map(([from, at, ids, place]): Step => {
    const { route, start, rows, action } = plan.planned[at]!;
    return {
      from,
      route,
      start,
      rows: rows.map((row, index) => ({ ...row, id: idFrom(row.resource, ids[index]!) })),
      ...(action && { to: { place: place!, action } }),
    };
  });
  return { steps, isComplete: found.length <= MAX_STEPS };
}

function idFrom(resource: Resource, texts: readonly string[]): Id {
  const values = resource.key.map((field, at) => {
    const { type } = resource.attributes.get(field)!;
    return (type === "bigint" ? BigInt : type === "integer" ? Number : String)(texts[at]!);
  });
  return idWith(resource, values)!;
}

/** Turns each route into a select, and notes the actions that they lead to. */
class Plan {
  readonly planned: Planned[] = [];
  readonly actions = new Map<string, { action: RecordAction; number: number }>();

  constructor(
    private readonly builder: ConditionSql,
    private readonly search: RouteSearch,
  ) {}

  /** The record is taken as given, since it need not be stored. */
  fromRecord(route: Route): Sql {
    const { resource, record } = this.search;
    const tests = [route.guard, route.goal, ...route.hops.flatMap((it) => [it.guard, it.test])];
    const paths = tests.flatMap(pathsOf).filter((path) => path !== "");
    const own = pathsBehind(this.builder.permissions.schema, resource, paths);
    const row = { resource, model: resource.model!, alias: this.builder.alias() };
    const table = asTable(
      row.model,
      [record],
      own.map((path) => path.split(".")[0]!),
    );
    const from = [sql`${table} ${identifier(row.alias)}`];
    return this.#select(raw("''::text"), { from, on: [], row }, route);
  }

  fromAction(action: RecordAction, number: number, route: Route): Sql {
    const { builder } = this;
    const join = builder.table(action.resource);
    const key = { model: join.row.model, alias: builder.alias() };
    // Another action's key need not fit this table's columns.
    const json = sql`CASE WHEN grantline_step.action = ${raw(number)} THEN grantline_step.key END`;
    join.from.push(
      sql`jsonb_populate_record(${rowTypeOf(key.model)}, ${json}) ${identifier(key.alias)}`,
    );
    join.on.push(
      sql`grantline_step.action = ${raw(number)}`,
      ...action.resource.key.map((it) => sql`${columnOf(join.row, it)} = ${columnOf(key, it)}`),
      builder.readable(action, join.row),
    );
    return this.#select(
      raw("grantline_step.action::text || grantline_step.key::text"),
      join,
      route,
    );
  }

  #select(origin: Sql, { from, on, row: record }: Join, route: Route): Sql {
    const { builder } = this;
    const items: Row[] = [];
    const holds = (condition: Condition): Sql =>
      builder.where(this.search.close(condition), { record, items: [...items] });
    const passed: { row: Row; from: Resource; relation: string }[] = [];

    for (const { guard, test } of route.hops) {
      on.push(holds(guard));
      let row = items[itemIndex(test[1])] ?? record;
      for (const relation of test[1][1] ? test[1][1].split(".") : []) {
        const join = builder.joinOf(["some", ["record", relation], true], { record: row });
        passed.push({ row: join.row, from: row.resource, relation });
        from.push(...join.from);
        on.push(...join.on);
        row = join.row;
        if (this.search.staysInTenant) on.push(this.#isInTenant(row));
      }
      items.push(row);
    }
    on.push(holds(route.guard), holds(route.goal));

    const last = items.at(-1)!;
    const action = endsInCan(route)
      ? { action: route.hops.at(-1)!.test[2] as string, resource: last.resource }
      : undefined;
    if (action) on.push(this.#isInTenant(last));
    const at = this.planned.push({
      route,
      action,
      start: record.resource,
      rows: passed.map(({ row, ...rest }) => ({ ...rest, resource: row.resource })),
    });
    const ids = passed.map(({ row }) => {
      const texts = row.resource.key.map((field) => asText(builder.column(row, field)));
      return sql`jsonb_build_array(${joined(texts, ", ")})`;
    });
    const to = action
      ? sql`${raw(this.#numberOf(action))}, ${keyAsJson(last)}`
      : raw("NULL::int, NULL::jsonb");
    const list = sql`${origin}, ${raw(at - 1)}, jsonb_build_array(${joined(ids, ", ")}), ${to}`;
    return sql`(${builder.select(list, { from, on })}${raw(action ? "" : " LIMIT 1")})`;
  }

  #isInTenant(record: Row): Sql {
    const { resource } = record;
    return this.builder.where(this.builder.permissions.boundary(resource.read!, resource), {
      record,
    });
  }

  #numberOf(action: RecordAction): number {
    const name = nameOfAction(action);
    if (!this.actions.has(name)) this.actions.set(name, { action, number: this.actions.size });
    return this.actions.get(name)!.number;
  }
}

function keyAsJson(row: Row): Sql {
  const entries = row.resource.key.map(
    (field) => sql`${parameter(row.model.fields[field]!.column)}, ${columnOf(row, field)}`,
  );
  return sql`jsonb_build_object(${joined(entries, ", ")})`;
}
