// Recursion has the least meaning: a row has an action only by a finite chain. Each form here
// starts from nothing and adds rows until no more come, so a cycle in the data gives nothing and ends.
import type { Resource } from "../../core/catalog/types.ts";
import { nameOfAction, type RecordAction } from "../../core/conditions/relations.ts";
import { columnOf, tableOf } from "../sql/joins.ts";
import { identifier, joined, raw, sql, type Sql } from "../sql/statement.ts";
import type { ConditionSql, Join, Row, Rows } from "./condition-sql.ts";
import { asLinear, type Linear, type Step } from "./linear-steps.ts";
import { allOf, anyOf } from "./plain-tests.ts";

/** Each round looks at every row of the tenant. */
const MAX_ROWS_OVER_ALL_ROUNDS = 5_000_000;

/** PostgreSQL cannot raise an error in a query, so this text is cast to a number. */
export const TOO_MANY_ROUNDS = `a recursive rule with "and" or "every" looked at over ${MAX_ROWS_OVER_ALL_ROUNDS} rows`;

/** True where one of some actions that recurse together is allowed on a row. */
export function recursiveTest(
  builder: ConditionSql,
  cycle: readonly RecordAction[],
  wanted: RecordAction,
  row: Row,
): Sql {
  const { schema } = builder.permissions;
  const rules = cycle.map((it) =>
    asLinear(builder.definitionOf(it), { schema, resource: it.resource, fields: [] }, cycle),
  );
  if (rules.includes(undefined)) return inRounds(builder, cycle, wanted, row);
  const walk = new Walk(builder, cycle, rules as Linear[]);
  return builder.options.isForFew ? walk.upFrom(wanted, row) : walk.downTo(wanted, row);
}

const placeIn = (cycle: readonly RecordAction[], action: RecordAction): number =>
  cycle.map(nameOfAction).indexOf(nameOfAction(action));

/** One value for a key of any number of fields. */
function oneValue(key: readonly Sql[]): Sql {
  return key.length === 1 ? key[0]! : sql`ROW(${joined(key, ", ")})::text`;
}

const keyOf = (row: Row): Sql[] => row.resource.key.map((field) => columnOf(row, field));

/** Of an array, the planner expects few items, and so hashes them. It may scan a large subquery for each row. */
function isAmong(value: Sql, array: Sql): Sql {
  return sql`(${value} IN (SELECT unnest(${array})))`;
}

/** One `WITH RECURSIVE`. Each of its rows has an action's number, and a key in its resource's columns. */
class Walk {
  readonly #name: string;
  readonly #columns: { resource: Resource; field: string }[];

  constructor(
    private readonly builder: ConditionSql,
    private readonly cycle: readonly RecordAction[],
    private readonly rules: readonly Linear[],
  ) {
    this.#name = builder.alias();
    const resources = new Set(cycle.map(({ resource }) => resource));
    this.#columns = [...resources].flatMap((resource) =>
      resource.key.map((field) => ({ resource, field })),
    );
  }

  /** From the row to those that it could get the action from. It stops at the first that has it. */
  upFrom(wanted: RecordAction, row: Row): Sql {
    const { builder, cycle } = this;
    const next = this.#edges().map(({ near, far, join }) => {
      const select = builder.select(this.#entry(...far), join, this.#isAt(...near));
      return sql`SELECT * FROM (${select}) step`;
    });
    const hasItself = cycle.map((action) => {
      const base = this.#base(action);
      return builder.exists(base, this.#isAt(action, base.row));
    });
    const name = identifier(this.#name);
    return sql`EXISTS (${this.#with(
      sql`SELECT ${this.#entry(wanted, row)}`,
      next.length > 0 &&
        sql`SELECT next.* FROM ${name}, LATERAL (${joined(next, " UNION ALL ")}) next`,
    )} SELECT 1 FROM ${name} WHERE ${anyOf(hasItself)})`;
  }

  /** From the rows that have an action by themselves to all that get it from them. */
  downTo(wanted: RecordAction, row: Row): Sql {
    const { builder, cycle } = this;
    const name = identifier(this.#name);
    const first = cycle.map((action) => {
      const base = this.#base(action);
      return builder.select(this.#entry(action, base.row), base);
    });
    const next = this.#edges().map(({ near, far, join }) =>
      builder.select(
        this.#entry(...near),
        { ...join, from: [sql`grantline_latest ${name}`, ...join.from] },
        this.#isAt(...far),
      ),
    );
    const all = this.#with(
      joined(first, " UNION ALL "),
      // A recursive query may name itself only once.
      next.length > 0 &&
        sql`WITH grantline_latest AS (SELECT * FROM ${name}) ${joined(next, " UNION ALL ")}`,
    );
    const found = sql`ARRAY(${all} SELECT ${oneValue(this.#key(wanted.resource))} FROM ${name} WHERE ${this.#isOf(wanted)})`;
    return isAmong(oneValue(keyOf(row)), found);
  }

  #with(first: Sql, next: Sql | false): Sql {
    const columns = this.#columns.map((_, at) => `key${at}`).join(", ");
    const body = next ? sql`(${first}) UNION (${next})` : first;
    return sql`WITH RECURSIVE ${identifier(this.#name)} (action, ${raw(columns)}) AS (${body})`;
  }

  #base(action: RecordAction): Join {
    const { builder } = this;
    const { from, row } = builder.table(action.resource);
    const { base } = this.rules[placeIn(this.cycle, action)]!;
    return { from, row, on: [builder.where(base, { record: row }), builder.readable(action, row)] };
  }

  /** Each step as one join, from the row that gets an action to the row that gives it. */
  #edges(): { near: [RecordAction, Row]; far: [RecordAction, Row]; join: Join }[] {
    const { builder } = this;
    const edgeOf = (action: RecordAction, step: Step) => {
      const join = builder.table(action.resource);
      const start = join.row;
      const items: Row[] = [];
      join.on.push(builder.readable(action, start));
      for (const { guard, test } of step) {
        const rows: Rows = { record: start, items: [...items] };
        const { from, on, row } = builder.joinOf(test, rows);
        join.from.push(...from);
        join.on.push(builder.where(guard, rows), ...on);
        items.push((join.row = row));
      }
      const giving = { action: step.at(-1)!.test[2] as string, resource: join.row.resource };
      return {
        near: [action, start] as [RecordAction, Row],
        far: [giving, join.row] as [RecordAction, Row],
        join,
      };
    };
    return this.cycle.flatMap((action, at) =>
      this.rules[at]!.steps.map((it) => edgeOf(action, it)),
    );
  }

  #entry(action: RecordAction, row: Row): Sql {
    const values = this.#columns.map(({ resource, field }) => {
      if (resource === row.resource) return columnOf(row, field);
      const model = resource.model!;
      return sql`(SELECT ${identifier(model.fields[field]!.column)} FROM ${tableOf(model)} LIMIT 0)`;
    });
    return joined([raw(placeIn(this.cycle, action)), ...values], ", ");
  }

  #key(of: Resource): Sql[] {
    return this.#columns.flatMap(({ resource }, at) =>
      resource === of ? [identifier(this.#name, `key${at}`)] : [],
    );
  }

  #isOf(action: RecordAction): Sql {
    return sql`${identifier(this.#name)}.action = ${raw(placeIn(this.cycle, action))}`;
  }

  #isAt(action: RecordAction, row: Row): Sql {
    const own = this.#key(row.resource);
    return allOf([this.#isOf(action), ...keyOf(row).map((it, at) => sql`${it} = ${own[at]!}`)]);
  }
}

/** Each round's one row holds all the keys found so far. It is one statement, and so one snapshot. */
function inRounds(
  builder: ConditionSql,
  cycle: readonly RecordAction[],
  wanted: RecordAction,
  row: Row,
): Sql {
  const name = builder.alias();
  const foundOf = (action: RecordAction, of = name): Sql =>
    identifier(of, `found${placeIn(cycle, action)}`);
  const textOf = (it: Row): Sql => sql`ROW(${joined(keyOf(it), ", ")})::text`;
  const recur: Rows["recur"] = (action, it) =>
    placeIn(cycle, action) < 0 ? undefined : isAmong(textOf(it), foundOf(action));
  const each = (item: (action: RecordAction) => Sql, separator = ", "): Sql =>
    joined(cycle.map(item), separator);

  const next = each((action) => {
    const join = builder.table(action.resource);
    const holds = allOf([
      builder.where(builder.definitionOf(action), { record: join.row, recur }),
      builder.readable(action, join.row),
    ]);
    return sql`ARRAY(${builder.select(textOf(join.row), join, holds)}) AS ${identifier(`found${placeIn(cycle, action)}`)}`;
  });
  const rowsInRound = each(({ action, resource }) => {
    const { from, row: record } = builder.table(resource);
    const isOwn = builder.where(builder.permissions.boundary(action, resource), { record });
    return sql`(SELECT count(*) FROM ${from[0]!} WHERE ${isOwn})`;
  }, " + ");
  const sizeOf = (of: string): Sql => each((it) => sql`cardinality(${foundOf(it, of)})`, " + ");
  const [rounds, round] = [identifier(name), identifier(name, "round")];
  const counted = sql`CASE WHEN ${round} * (${rowsInRound}) > ${raw(MAX_ROWS_OVER_ALL_ROUNDS)}
    THEN ('${raw(TOO_MANY_ROUNDS)}, in round ' || ${round})::int ELSE ${round} + 1 END`;
  return isAmong(
    textOf(row),
    sql`(WITH RECURSIVE ${rounds} (round, grew, ${each((it) => identifier(`found${placeIn(cycle, it)}`))}) AS (
      SELECT 0, true, ${each(() => raw("'{}'::text[]"))}
      UNION ALL
      SELECT ${counted}, ${sizeOf("next")} > ${sizeOf(name)}, next.*
      FROM ${rounds}, LATERAL (SELECT ${next} OFFSET 0) next WHERE ${rounds}.grew
    ) SELECT ${foundOf(wanted)} FROM ${rounds} WHERE NOT ${rounds}.grew)`,
  );
}
