/** A statement, as Prisma hands it to a driver adapter. */
export interface Statement {
  sql: string;
  args: unknown[];
  argTypes: object[];
}

/** Past this, the protocol's counter of values wraps around. */
const MAX_VALUES = 65_535;

/** Names, text and comments, in which `$1` is not a value. */
const QUOTED = String.raw`"[^"]*"|'[^']*'|/\*[^]*?\*/`;
const NAME = String.raw`(?:"[^"]*"\.?)+`;

/** Gives statements that do the same, each with no more values than PostgreSQL takes. */
export function fitStatement(statement: Statement): Statement[] {
  if (statement.args.length <= MAX_VALUES) return [statement];
  const parts = isPlain(statement.sql) ? (splitInsert(statement) ?? [packLists(statement)]) : [];
  if (parts.length === 0 || parts.some(({ args }) => args.length > MAX_VALUES))
    throw new Error(`A statement can have ${MAX_VALUES} values, apart from those in lists.`);
  return parts;
}

/** Raw SQL has more ways to quote than Prisma uses, and we would misread those. */
function isPlain(sql: string): boolean {
  const unusual = new RegExp(String.raw`${QUOTED}|(\b[Ee]'|--|\$(?!\d))`, "g");
  for (const [match, found] of sql.matchAll(unusual))
    if (found || (match.startsWith("/*") && match.includes("/*", 2))) return false;
  return true;
}

/** Builds a statement from pieces of another, and numbers their values anew. */
class Builder {
  readonly built: Statement = { sql: "", args: [], argTypes: [] };
  static readonly #value = new RegExp(String.raw`${QUOTED}|\$(\d+)`, "g");

  constructor(private readonly source: Statement) {}

  copy(sql: string): void {
    const { args, argTypes } = this.source;
    this.built.sql += sql.replace(Builder.#value, (match, number?: string) =>
      number ? this.bind(args[Number(number) - 1], argTypes[Number(number) - 1]!) : match,
    );
  }

  bind(value: unknown, type: object): string {
    this.built.argTypes.push(type);
    return `$${this.built.args.push(value)}`;
  }
}

const INSERT = new RegExp(String.raw`^INSERT INTO ${NAME} \((?:"[^"]*",? ?)+\) VALUES `);
const AFTER_ROWS = /^\s*(ON CONFLICT DO NOTHING\s*)?(RETURNING\b|\/\*|$)/;

/** Splits the rows of a `createMany`, as Prisma would have if we had not lifted its limit. */
function splitInsert(statement: Statement): Statement[] | undefined {
  const start = INSERT.exec(statement.sql)?.[0];
  if (!start) return undefined;
  const { rows, rest } = rowsOf(statement.sql.slice(start.length));
  if (rows.length === 0 || !AFTER_ROWS.test(rest)) return undefined;

  const parts: Builder[] = [];
  for (const row of rows) {
    // Half of the limit leaves room for the row that crosses it.
    const isNew = (parts.at(-1)?.built.args.length ?? Infinity) > MAX_VALUES / 2;
    if (isNew) parts.push(new Builder(statement));
    parts.at(-1)!.copy((isNew ? start : ",") + row);
  }
  for (const part of parts) part.copy(rest);
  return parts.map(({ built }) => built);
}

/** Takes `(…), (…)` off the start of some SQL. */
function rowsOf(sql: string): { rows: string[]; rest: string } {
  const rows: string[] = [];
  let [depth, end] = [0, 0];
  for (const { 0: token, index } of sql.matchAll(new RegExp(`${QUOTED}|[()]`, "g"))) {
    if (depth === 0) {
      const gap = sql.slice(end, index).trim();
      if (token !== "(" || gap !== (rows.length > 0 ? "," : "")) break;
      end = index;
    }
    if (token === "(") depth++;
    if (token === ")" && --depth === 0) rows.push(sql.slice(end, (end = index + 1)));
  }
  return { rows, rest: sql.slice(end) };
}

/** Prisma writes a list's items in three ways: plain, without regard to case, and for an enum. */
const ITEM = String.raw`(LOWER\(|CAST\(|)\$(\d+)(\)|::text AS (${NAME})\)|)`;

/** Rewrites `IN ($1,$2,…)` as `= ANY($1)`, which takes the whole list as one value. */
function packLists(statement: Statement): Statement {
  const { sql, args, argTypes } = statement;
  const builder = new Builder(statement);
  let copied = 0;
  for (const match of sql.matchAll(new RegExp(String.raw`${QUOTED}|\b((?:NOT )?IN) \(`, "g"))) {
    const operator = match[1];
    const list = operator && listAt(sql, match.index + match[0].length);
    if (!list) continue;
    builder.copy(sql.slice(copied, match.index));
    const type = { ...argTypes[list.places[0]!], arity: "list" };
    const value = builder.bind(
      list.places.map((place) => args[place]),
      type,
    );
    const array = list.enumType ? `CAST(${value}::text[] AS ${list.enumType}[])` : value;
    builder.built.sql += list.isLowered
      ? `${operator} (SELECT LOWER(item) FROM unnest(${value}::text[]) item)`
      : `${operator === "IN" ? "= ANY" : "<> ALL"}(${array})`;
    copied = list.end;
  }
  builder.copy(sql.slice(copied));
  return builder.built;
}

interface List {
  /** The index of each item's value. */
  places: number[];
  isLowered: boolean;
  enumType: string | undefined;
  /** Just past the closing bracket. */
  end: number;
}

/** The list that starts here, if all its items are values written in one way. */
function listAt(sql: string, start: number): List | undefined {
  const first = new RegExp(ITEM, "y");
  first.lastIndex = start;
  const [, prefix, , found = "", enumType] = first.exec(sql) ?? [];
  if (prefix === undefined || (prefix === "CAST(") !== (enumType !== undefined)) return undefined;
  // After a plain item, a bracket is the end of the list.
  const suffix = prefix === "" ? "" : found;
  const places: number[] = [];
  const value = /\$(\d+)/y;
  for (let at = start; sql.startsWith(prefix, at); at++) {
    value.lastIndex = at + prefix.length;
    const number = value.exec(sql)?.[1];
    if (!number || !sql.startsWith(suffix, value.lastIndex)) break;
    places.push(Number(number) - 1);
    at = value.lastIndex + suffix.length;
    if (sql[at] === ")") return { places, isLowered: prefix === "LOWER(", enumType, end: at + 1 };
    if (sql[at] !== ",") break;
  }
  return undefined;
}
