import { splitAtColumn } from "../../../core/catalog/attributes.ts";
import { canBeNull, resourceNamed } from "../../../core/catalog/lookup.ts";
import type { Resource } from "../../../core/catalog/types.ts";
import type { Permissions } from "../../../core/compile/permissions.ts";
import { NOW, withValue } from "../../../core/conditions/logic.ts";
import { hasCan, itemIndex, type RecordAction } from "../../../core/conditions/relations.ts";
import { badRequest, GrantlineError } from "../../../core/errors.ts";
import type { Condition, RelationTest, Variable } from "../../../core/snapshot/format.ts";
import { columnOf, heldKeyOf, tableOf, tieOf, type AliasedRow } from "../joins.ts";
import { identifier, joined, raw, sql, type Sql } from "../statement.ts";
import { jsonAt, typedJson, type Column } from "./operands.ts";
import { allOf, anyOf, FALSE, isReadable, plainTest, TRUE } from "./comparisons.ts";
import { recursiveTest } from "../recursion/recursive-test.ts";
import { tableBefore, type Written } from "../rows-as-json.ts";

/** How many tables one statement may name. Rules that refer to each other can multiply. */
const MAX_TABLES = 5_000;

export interface Row extends AliasedRow {
  resource: Resource;
  /** What reads the rows that are related to it, if not the one that is asked. */
  builder?: ConditionSql;
}

/** The rows that a condition's variables read. */
export interface Rows {
  record?: Row;
  before?: Row;
  after?: Row;
  items?: readonly Row[];
  /** Inside a recursion: stands for a `can` of one of its actions. */
  recur?: (action: RecordAction, row: Row) => Sql | undefined;
}

/** Some tables, how they are tied together, and the row at the end. */
export interface Join {
  from: Sql[];
  on: Sql[];
  row: Row;
  /** The columns of the row before it that hold its key, if that is their tie. */
  heldKey?: Sql[] | undefined;
}

export interface SqlOptions {
  /** Whether it is asked of a few rows. A recursion then walks up from each, and not down to all. */
  isForFew?: boolean;
  /** Keeps others from changing the related rows that it finds, until the transaction ends. */
  locks?: boolean;
  /** A write whose rows are read as they were before it. */
  ignoring?: Written | undefined;
}

/** Turns one caller's conditions into the parts of one statement. */
export class ConditionSql {
  /** It answers `can`, so it knows no scopes. Whoever asks `allows` for a caller checks those first. */
  readonly permissions: Permissions;

  constructor(
    permissions: Permissions,
    private readonly now: number,
    readonly options: SqlOptions = {},
    /** What the statement has named so far. */
    readonly named = { aliases: 0, tables: new Set<Resource>() },
  ) {
    this.permissions = permissions.unscoped;
  }

  /** For the same statement, but on the tables as they were before a write. */
  before(ignoring: Written): ConditionSql {
    const options = { ...this.options, ignoring, locks: false };
    return new ConditionSql(this.permissions, this.now, options, this.named);
  }

  /** True where the action is allowed on the row. */
  allows(of: RecordAction, row: Row, recur?: Rows["recur"]): Sql {
    const cycle = this.permissions.cycleOf(of);
    if (cycle.length > 0) return recur?.(of, row) ?? recursiveTest(this, cycle, of, row);
    return allOf([this.where(this.definitionOf(of), { record: row }), this.readable(of, row)]);
  }

  definitionOf({ action, resource }: RecordAction): Condition {
    return this.permissions.allowedAt(action, resource, this.now);
  }

  /** True where a check can read all that the action's rules do. */
  readable({ action, resource }: RecordAction, row: Row): Sql {
    const { reads = [] } = this.permissions.rules(action, resource);
    return allOf(
      reads.map(([path]) => {
        const column = this.column(row, path);
        return isReadable(column, column.json);
      }),
    );
  }

  where(condition: Condition, rows: Rows): Sql {
    return this.#translate(withValue(condition, NOW, this.now), rows);
  }

  #translate(condition: Condition, rows: Rows): Sql {
    if (typeof condition === "boolean") return condition ? TRUE : FALSE;
    switch (condition[0]) {
      case "not":
        return sql`(NOT ${this.#translate(condition[1], rows)})`;
      case "and":
      case "or":
        return (condition[0] === "and" ? allOf : anyOf)(
          condition[1].map((part) => this.#translate(part, rows)),
        );
      case "some": {
        const { builder = this } = rowOf(condition[1], rows);
        const join = builder.joinOf(condition, rows);
        const test = this.#translate(condition[2], inside(rows, join.row));
        return builder.exists(join, test, hasCan(condition[2]));
      }
      case "can": {
        const { builder = this } = rowOf(condition[1], rows);
        const join = builder.joinOf(condition, rows);
        const of = { action: condition[2], resource: join.row.resource };
        const test = builder.allows(of, join.row, rows.recur);
        // As a join, all that a recursion found might be read again for each outer row. So it is hashed once.
        const isRecursive = this.permissions.cycleOf(of).length > 0;
        return builder.exists(join, isRecursive ? sql`(${test} IS TRUE)` : test, true);
      }
      default:
        return plainTest(condition, (it) => {
          const row = rowOf(it, rows);
          return (row.builder ?? this).column(row, it[1]!);
        });
    }
  }

  exists(join: Join, test: Sql, mayWalk = false): Sql {
    if (join.from.length === 0) return test;
    // The planner takes a walk for short, and might start one from every row to hash the answers.
    const fence = raw(mayWalk && this.options.isForFew ? " OFFSET 0" : "");
    return sql`EXISTS (${this.select(raw(1), join, test)}${fence})`;
  }

  select(list: Sql, { from, on }: Pick<Join, "from" | "on">, test = TRUE): Sql {
    const lock = raw(this.options.locks ? " FOR SHARE" : "");
    return sql`SELECT ${list} FROM ${joined(from, ", ")} WHERE ${allOf([...on, test])}${lock}`;
  }

  /** All the rows of a resource, under a new alias. */
  table(resource: Resource): Join {
    const row = { resource, model: resource.model!, alias: this.alias(), builder: this };
    const { ignoring } = this.options;
    const table = ignoring?.resource === resource ? tableBefore(ignoring) : tableOf(row.model);
    this.named.tables.add(resource);
    return { from: [sql`${table} ${identifier(row.alias)}`], on: [], row };
  }

  alias(): string {
    if (++this.named.aliases <= MAX_TABLES) return `grantline_${this.named.aliases}`;
    throw new GrantlineError(
      "FORBIDDEN",
      `This cannot be checked: its rules join over ${MAX_TABLES} tables. Ask an administrator.`,
    );
  }

  joinOf([, variable]: RelationTest, rows: Rows): Join {
    return this.#follow(rowOf(variable, rows), variable[1] ? variable[1].split(".") : []);
  }

  #follow(start: Row, relations: readonly string[]): Join {
    const join: Join = { from: [], on: [], row: start };
    for (const relation of relations) {
      const target = join.row.resource.relations.get(relation)!;
      const { from, row } = this.table(resourceNamed(this.permissions.schema, target));
      const { on, through } = tieOf(join.row, relation, row);
      if (through) join.from.push(sql`${through.table} ${identifier(through.alias)}`);
      join.from.push(...from);
      join.on.push(on);
      join.heldKey = heldKeyOf(join.row, relation, row.resource.key);
      join.row = row;
    }
    return join;
  }

  column(start: Row, path: string): Column & { json: Sql | undefined } {
    const attribute = start.resource.attributes.get(path)!;
    const [steps, insideJson] = splitAtColumn(path, attribute);
    const isRelation = attribute.type === "relation";
    const join = this.#follow(start, isRelation ? steps : steps.slice(0, -1));
    const own = isRelation ? TRUE : columnOf(join.row, steps.at(-1)!);
    const value = join.from.length === 0 ? own : sql`(${this.select(own, join)})`;
    const json = attribute.json ? jsonAt(value, insideJson) : undefined;
    return {
      value: json ? typedJson(json, attribute) : value,
      json,
      attribute,
      field: isRelation ? undefined : join.row.model.fields[steps.at(-1)!],
      // Without foreign keys in the database, a required relation can be missing too.
      nullable: canBeNull(start.resource, path) || join.from.length > 0,
    };
  }
}

function inside(rows: Rows, item: Row): Rows {
  return { ...rows, items: [...(rows.items ?? []), item] };
}

function rowOf(variable: Variable, rows: Rows): Row {
  const at = itemIndex(variable);
  const row = at < 0 ? rows[variable[0] as "record"] : rows.items?.[at];
  if (!row) throw badRequest(`This cannot become SQL while ${variable.join(".")} is not known.`);
  return row;
}
