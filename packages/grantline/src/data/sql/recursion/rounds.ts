import type { RecordAction } from "../../../core/conditions/relations.ts";
import { identifier, joined, raw, sql, type Sql } from "../statement.ts";
import type { ConditionSql, Row, Rows } from "../conditions/condition-sql.ts";
import { edgeOf, keyOf, placeIn } from "./edges.ts";
import { allSteps, type Step } from "./linear-steps.ts";
import { allOf, FALSE, TRUE } from "../conditions/comparisons.ts";
import { Walk } from "./walk.ts";

/** Each round copies all that were found before it. */
const MAX_ROWS_OVER_ALL_ROUNDS = 5_000_000;

/** PostgreSQL cannot raise an error in a query, so this text is cast to a number. */
export const TOO_MANY_ROUNDS = `a recursive rule with "and" or "every" looked at over ${MAX_ROWS_OVER_ALL_ROUNDS} rows`;

const list = (parts: readonly Sql[]): Sql => joined(parts, ", ");

/**
 * A recursion that needs several answers at once, in one statement and so on one snapshot. A round is
 * one row: the set of all that were found, and the keys of the latest. Only a row that is tied to one of
 * those can be next. The set is a jsonb object, in which a look-up is quick whatever the plan.
 */
export class Rounds {
  readonly #name: string;
  readonly #steps: Step[][];

  constructor(
    private readonly builder: ConditionSql,
    private readonly cycle: readonly RecordAction[],
  ) {
    const { permissions } = builder;
    this.#name = builder.alias();
    this.#steps = cycle.map((it) => {
      const scope = { schema: permissions.schema, resource: it.resource, fields: [] };
      const guard = permissions.boundary(it.action, it.resource);
      return allSteps(builder.definitionOf(it), scope, cycle).map(([first, ...rest]) => [
        { ...first!, guard },
        ...rest,
      ]);
    });
  }

  /** Among the rows that this one could get the action from. It stops once this one has it. */
  upFrom(wanted: RecordAction, row: Row): Sql {
    const { builder, cycle } = this;
    const walk = new Walk(
      builder,
      cycle,
      this.#steps.map((steps) => ({ base: false, steps })),
    );
    const sets = cycle.map((action) => {
      const key = this.#keyIn("reached", action);
      return sql`(SELECT ${this.#setOf(action, key)} FROM (${walk.keysFor(action)}) reached (${this.#columns(action)}))`;
    });
    const rounds = this.#rounds(
      (action) => this.#passing(action, walk.keysFor(action)),
      sql`(SELECT ${joined(sets, " || ")})`,
    );
    const isFound = this.#has(identifier(this.#name, "found"), wanted, keyOf(row));
    return sql`EXISTS (${walk.above(wanted, row)}, ${rounds} SELECT 1 FROM ${identifier(this.#name)} WHERE ${isFound})`;
  }

  /** Among all the rows of the tenant. */
  downTo(wanted: RecordAction, row: Row): Sql {
    const rounds = this.#rounds((action) => {
      const join = this.builder.table(action.resource);
      return this.builder.select(list(keyOf(join.row)), join, this.#holds(action, join.row));
    });
    const all = sql`(WITH RECURSIVE ${rounds} SELECT found FROM ${identifier(this.#name)} WHERE added = 0)`;
    return this.#has(all, wanted, keyOf(row));
  }

  /** `first` gives the keys that have an action with no other's help. No round looks beyond the set `within`. */
  #rounds(first: (action: RecordAction) => Sql, within?: Sql): Sql {
    const { cycle } = this;
    const [name, found] = [identifier(this.#name), identifier(this.#name, "found")];
    const partOf = (action: RecordAction): string => `round${placeIn(cycle, action)}`;
    const each = (column: string, separator: string): Sql =>
      joined(
        cycle.map((action) => identifier(partOf(action), column)),
        separator,
      );
    const gathered = (keysOf: (action: RecordAction) => Sql): Sql[] =>
      cycle.map((action) => {
        const key = this.#keyIn("passed", action);
        const arrays = key.map((it, at) => sql`array_agg(${it}) AS key${raw(at)}`);
        return sql`(SELECT count(*) AS added, ${this.#setOf(action, key)} AS found, ${list(arrays)}
          FROM (${keysOf(action)}) passed (${this.#columns(action)})) ${identifier(partOf(action))}`;
      });
    const [added, latest] = [
      each("added", " + "),
      cycle.flatMap((it) => this.#keyIn(partOf(it), it)),
    ];
    const later = gathered((action) =>
      this.#passing(action, this.#tiedToLatest(action), found, within),
    );
    const work = sql`${name}.work + ${name}.size`;
    const counted = sql`CASE WHEN ${work} > ${raw(MAX_ROWS_OVER_ALL_ROUNDS)}
      THEN ('${raw(TOO_MANY_ROUNDS)}: ' || ${work})::int8 ELSE ${work} END`;
    return sql`${name} (work, size, added, found, ${list(cycle.flatMap((it) => this.#latestOf(it)))}) AS (
      SELECT 0::int8, ${added}, ${added}, ${each("found", " || ")}, ${list(latest)} FROM ${list(gathered(first))}
      UNION ALL
      SELECT ${counted}, ${name}.size + ${added}, ${added}, ${found} || (${each("found", " || ")}), ${list(latest)}
      FROM ${name}, ${list(later.map((it) => sql`LATERAL ${it}`))} WHERE ${name}.added > 0)`;
  }

  /** A query for the keys of the rows that ask about one that the last round found. */
  #tiedToLatest(action: RecordAction): Sql {
    const each = this.#steps[placeIn(this.cycle, action)]!.map((step) => {
      const { near, far, join } = edgeOf(this.builder, action, step);
      const arrays = this.#latestOf(far[0]).map((it) => sql`${identifier(this.#name)}.${it}`);
      const isLatest = sql`(${list(keyOf(far[1]))}) = (${list(this.#keyIn("latest", far[0]))})`;
      return sql`SELECT DISTINCT ${list(keyOf(near[1]))}
        FROM unnest(${list(arrays)}) latest (${this.#columns(far[0])}), ${list(join.from)}
        WHERE ${allOf([isLatest, ...join.on])}`;
    });
    if (each.length > 0) return joined(each, " UNION ");
    // The time has come for every rule by which it asked.
    const none = this.builder.table(action.resource);
    return sql`SELECT ${list(keyOf(none.row))} FROM ${list(none.from)} WHERE false`;
  }

  /** Those of some keys that have the action now, and did not before. */
  #passing(action: RecordAction, candidates: Sql, found?: Sql, within?: Sql): Sql {
    const { builder } = this;
    const join = builder.table(action.resource);
    const [own, key] = [keyOf(join.row), this.#keyIn("candidate", action)];
    const test = allOf([
      sql`(${list(own)}) = (${list(key)})`,
      this.#holds(action, join.row, found),
    ]);
    const isOpen = allOf([
      found ? sql`NOT ${this.#has(found, action, key)}` : TRUE,
      within ? this.#has(within, action, key) : TRUE,
    ]);
    // `OFFSET 0` keeps the planner from testing the whole table first.
    return sql`SELECT passing.* FROM (${candidates}) candidate (${this.#columns(action)}),
      LATERAL (${builder.select(list(own), join, test)} OFFSET 0) passing WHERE ${isOpen}`;
  }

  #holds(action: RecordAction, record: Row, found?: Sql): Sql {
    const { builder, cycle } = this;
    const recur: Rows["recur"] = (asked, row) =>
      placeIn(cycle, asked) < 0 ? undefined : found ? this.#has(found, asked, keyOf(row)) : FALSE;
    return allOf([
      builder.where(builder.definitionOf(action), { record, recur }),
      builder.readable(action, record),
    ]);
  }

  #memberOf(action: RecordAction, key: readonly Sql[]): Sql {
    return sql`ROW(${raw(placeIn(this.cycle, action))}, ${list(key)})::text`;
  }

  #setOf(action: RecordAction, key: readonly Sql[]): Sql {
    return sql`coalesce(jsonb_object_agg(${this.#memberOf(action, key)}, true), '{}')`;
  }

  /** Not jsonb's `?`, which some query builders take for a parameter. */
  #has(set: Sql, action: RecordAction, key: readonly Sql[]): Sql {
    return sql`(${set} -> ${this.#memberOf(action, key)} IS NOT NULL)`;
  }

  #columns({ resource }: RecordAction): Sql {
    return list(resource.key.map((_, at) => raw(`key${at}`)));
  }

  #keyIn(table: string, { resource }: RecordAction): Sql[] {
    return resource.key.map((_, at) => identifier(table, `key${at}`));
  }

  #latestOf(action: RecordAction): Sql[] {
    return action.resource.key.map((_, at) => raw(`latest${placeIn(this.cycle, action)}_${at}`));
  }
}
