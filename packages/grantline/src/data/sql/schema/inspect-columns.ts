import { splitAtColumn, type Attribute } from "../../../core/catalog/attributes.ts";
import { problemWith, type ColumnKind } from "../../../core/catalog/column-kinds.ts";
import type { Schema } from "../../../core/catalog/types.ts";
import { withDeadline } from "../../../core/utilities/deadline.ts";
import { quoted } from "../../../core/utilities/suggest.ts";
import { describeModel, type ModelDescription } from "../../prisma/data-model.ts";
import { transact, type Database, type Queryable } from "../connection/database.ts";
import { tableOid } from "./table-oid.ts";

/** An attribute of the catalog, and where its value is stored. */
export interface Column {
  attribute: Attribute;
  /** Such as `posts.category.ownerId`. */
  label: string;
  place: [table: string, namespace: string | null, column: string];
  isReplaced: boolean;
  isKey: boolean;
}

const KIND_OF_TYPE: Record<string, ColumnKind | undefined> = {
  uuid: "uuid",
  citext: "caseless",
  bpchar: "padded",
  float4: "rounded",
  date: "day",
  float8: "float",
  int2: "small",
  int4: "whole",
};

const FOREIGN_TYPES =
  "time timetz money inet cidr macaddr macaddr8 bit varbit xml oid json jsonb".split(" ");

/** What PostgreSQL adds to a `char(n)`'s length in its type modifier. */
const LENGTH_HEADER = 4;

// In one of the two, at least, any zone but UTC has an offset.
export const PROBED_TIMES = ["2030-01-01T00:00:00.000Z", "2030-07-01T00:00:00.000Z"];

/** The columns behind the attributes of each resource that has a model, and the user's dates. */
export function columnsOf(
  db: object,
  schema: Schema,
  models: Readonly<Record<string, string | undefined>>,
  userResource: string | undefined,
): Column[] {
  const modelOf = (resource: string | undefined): ModelDescription | undefined => {
    const name = models[resource ?? ""];
    return name === undefined ? undefined : describeModel(db, name);
  };
  const locate = (
    start: ModelDescription | undefined,
    path: string,
  ): Pick<Column, "place" | "isReplaced">[] => {
    const steps = path.split(".");
    const field = steps.pop()!;
    let model = start;
    for (const step of steps) model = model && describeModel(db, model.relations.get(step) ?? "");
    const column = model?.columns.get(field);
    if (!model || column === undefined) return [];
    const { table, namespace, computed } = model;
    return [{ place: [table, namespace, column], isReplaced: computed.includes(field) }];
  };

  const ofRecords = [...schema.resources.values()].flatMap(({ name, attributes, key, tenant }) => {
    const model = modelOf(name);
    return [...attributes].flatMap(([path, attribute]) =>
      locate(model, splitAtColumn(path, attribute)[0].join(".")).map((found) => ({
        ...found,
        attribute,
        label: `${name}.${path}`,
        isKey: key.includes(path) || path === tenant,
      })),
    );
  });
  // The user's other attributes are compared in memory alone.
  const ofUser = [...schema.subject]
    .filter(([, { type }]) => type === "date")
    .flatMap(([name, attribute]) =>
      locate(modelOf(userResource), name).map(({ place }) => ({
        place,
        attribute,
        label: `user.${name}`,
        isReplaced: false,
        isKey: false,
      })),
    );
  return [...ofRecords, ...ofUser];
}

/** Asks the database for the columns' types, and notes on each attribute what kind it has. */
export class ColumnInspector {
  #first: Promise<void> | undefined;

  constructor(
    private readonly db: Database,
    private readonly columns: readonly Column[],
    private readonly timeoutMs: number,
  ) {
    assertPlainKeys(columns);
  }

  /** Resolves once it has been done. */
  known(): Promise<void> {
    if (this.columns.length === 0) return Promise.resolve();
    // An attempt that hangs must not be what every later request waits for.
    return (this.#first ??= withDeadline(
      transact(this.db, "ReadCommitted", (tx) => this.refresh(tx), this.timeoutMs),
      this.timeoutMs,
    ).catch((error: unknown) => {
      this.#first = undefined;
      throw error;
    }));
  }

  /** Asks again, since a migration may have changed a column's type. */
  refresh(tx: Queryable): Promise<void> {
    return inspectColumns(tx, this.columns);
  }
}

async function inspectColumns(db: Queryable, columns: readonly Column[]): Promise<void> {
  if (columns.length === 0) return;
  const found = (await db.$queryRawUnsafe(
    `SELECT coalesce(base.typname, own.typname)::text AS type,
       greatest(a.atttypmod, own.typtypmod)::int AS modifier, collation_of.collisdeterministic AS "isExact",
       '${PROBED_TIMES[0]}'::timestamptz AS winter, '${PROBED_TIMES[1]}'::timestamptz AS summer
     FROM json_array_elements($1::text::json) WITH ORDINALITY AS wanted(place, position)
     LEFT JOIN pg_attribute a
       ON a.attrelid = ${tableOid("(place->>0)::name", "(place->>1)::name")} AND a.attname = (place->>2)::name
     LEFT JOIN pg_type declared ON declared.oid = a.atttypid
     LEFT JOIN pg_type own
       ON own.oid = CASE WHEN declared.typcategory = 'A' THEN declared.typelem ELSE declared.oid END
     LEFT JOIN pg_type base ON base.oid = own.typbasetype
     LEFT JOIN pg_collation collation_of ON collation_of.oid = a.attcollation
     ORDER BY position`,
    JSON.stringify(columns.map(({ place }) => place)),
  )) as {
    type: string | null;
    modifier: number;
    isExact: boolean | null;
    winter: Date;
    summer: Date;
  }[];

  columns.forEach(({ attribute, isReplaced }, index) => {
    const { type, modifier, isExact, winter, summer } = found[index]!;
    const isShifted = [winter, summer].some((time, at) => +time !== Date.parse(PROBED_TIMES[at]!));
    if (isReplaced) attribute.column = "replaced";
    else if (type === "timestamptz" && isShifted) attribute.column = "shifted";
    else if (isExact === false) attribute.column = "caseless";
    else attribute.column = kindOf(type ?? "", modifier, attribute);
    attribute.width = type === "bpchar" && modifier > 0 ? modifier - LENGTH_HEADER : undefined;
  });
}

function kindOf(type: string, modifier: number, { json }: Attribute): ColumnKind | undefined {
  if (json) return undefined;
  if (FOREIGN_TYPES.includes(type)) return "foreign";
  // A timestamp's modifier is its digits after the second, and -1 stands for all six.
  if (type.startsWith("timestamp")) return modifier < 0 || modifier > 3 ? "micro" : undefined;
  return KIND_OF_TYPE[type];
}

/** Every rule about one record or one tenant would miss a key that the client has rewritten. */
function assertPlainKeys(columns: readonly Column[]): void {
  const key = columns.find(({ isKey, isReplaced }) => isKey && isReplaced);
  if (key)
    throw new Error(`Grantline cannot read ${quoted(key.label)}. ${problemWith("replaced")}`);
}
