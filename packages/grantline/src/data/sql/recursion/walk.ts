import type { Resource } from "../../../core/catalog/types.ts";
import type { RecordAction } from "../../../core/conditions/relations.ts";
import { columnOf, tableOf } from "../joins.ts";
import { identifier, joined, raw, sql, type Sql } from "../statement.ts";
import type { ConditionSql, Join, Row } from "../conditions/condition-sql.ts";
import { edgeOf, keyOf, placeIn, type Edge } from "./edges.ts";
import type { Linear } from "./linear-steps.ts";
import { allOf, anyOf, TRUE } from "../conditions/comparisons.ts";

/** One value for a key of any number of fields. */
function oneValue(key: readonly Sql[]): Sql {
  return key.length === 1 ? key[0]! : sql`ROW(${joined(key, ", ")})::text`;
}

/** Of an array, the planner expects few items, and so hashes them. It may scan a large subquery for each row. */
function isAmong(value: Sql, array: Sql): Sql {
  return sql`(${value} IN (SELECT unnest(${array})))`;
}

/** One `WITH RECURSIVE`. Each of its rows has an action's number, and a key in its resource's columns. */
export class Walk {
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
    const hasItself = this.cycle.map((action) => {
      const base = this.#base(action);
      return this.builder.exists(base, this.#isAt(action, base.row));
    });
    return sql`EXISTS (${this.above(wanted, row)} SELECT 1 FROM ${identifier(this.#name)} WHERE ${anyOf(hasItself)})`;
  }

  /** The `WITH` clause for the row, and all that it could get the action from. */
  above(wanted: RecordAction, row: Row): Sql {
    const next = this.#edges().map(({ near, far, join }) => {
      const select = this.builder.select(this.#entry(...far), join, this.#isAt(...near));
      return sql`SELECT * FROM (${select}) step`;
    });
    return this.#with(
      sql`SELECT ${this.#entry(wanted, row)}`,
      next.length > 0 &&
        sql`SELECT next.* FROM ${identifier(this.#name)}, LATERAL (${joined(next, " UNION ALL ")}) next`,
    );
  }

  /** A query, under that clause, for the keys that were reached for one action. */
  keysFor(action: RecordAction): Sql {
    const keys = joined(this.#key(action.resource), ", ");
    return sql`SELECT ${keys} FROM ${identifier(this.#name)} WHERE ${this.#isOf(action)}`;
  }

  /** From the rows that have an action by themselves to all that get it from them. */
  downTo(wanted: RecordAction, row: Row): Sql {
    return isAmong(oneValue(keyOf(row)), sql`ARRAY(${this.below(wanted, oneValue)})`);
  }

  /** A query for all those rows' keys. Under a `LIMIT`, it walks no further than it must. */
  below(wanted: RecordAction, list: (key: readonly Sql[]) => Sql): Sql {
    const { builder, cycle } = this;
    const name = identifier(this.#name);
    const first = cycle.map((action) => {
      const base = this.#base(action);
      return builder.select(this.#entry(action, base.row), base);
    });
    const edges = this.#edges();
    // A recursive query may name itself only once.
    const [naming, latest] =
      edges.length > 1
        ? [sql`WITH grantline_latest AS (SELECT * FROM ${name}) `, sql`grantline_latest ${name}`]
        : [raw(""), name];
    const next = edges.map(({ near, far: [action, row], join, withoutFar }) => {
      // The far row was found by the step before, so its table need not be read again.
      const { from, on, key } = withoutFar ?? { ...join, key: keyOf(row) };
      const isNext = this.#hasKey(action, key);
      return builder.select(this.#entry(...near), { from: [latest, ...from], on }, isNext);
    });
    const all = this.#with(
      joined(first, " UNION ALL "),
      next.length > 0 && sql`${naming}${joined(next, " UNION ALL ")}`,
    );
    return sql`${all} SELECT ${list(this.#key(wanted.resource))} FROM ${name} WHERE ${this.#isOf(wanted)}`;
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

  #edges(): Edge[] {
    return this.cycle.flatMap((action, at) =>
      this.rules[at]!.steps.map((step) => edgeOf(this.builder, action, step)),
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
    if (this.cycle.length === 1) return TRUE;
    return sql`${identifier(this.#name)}.action = ${raw(placeIn(this.cycle, action))}`;
  }

  #isAt(action: RecordAction, row: Row): Sql {
    return this.#hasKey(action, keyOf(row));
  }

  #hasKey(action: RecordAction, key: readonly Sql[]): Sql {
    const own = this.#key(action.resource);
    return allOf([this.#isOf(action), ...key.map((it, at) => sql`${it} = ${own[at]!}`)]);
  }
}
