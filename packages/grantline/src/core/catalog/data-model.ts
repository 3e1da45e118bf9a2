/** A scalar or enum field of a Prisma model. */
export interface ModelField {
  /** Such as `String` or `Decimal`, or an enum's name. */
  type: string;
  column: string;
  optional?: true;
  list?: true;
  /** The members of an enum. */
  values?: readonly string[];
  /** What the database holds for each of them, if `@map` changes any. */
  storedValues?: readonly string[];
  /** Such as `Uuid`, where the schema has `@db.Uuid`. */
  nativeType?: string;
}

export interface ModelRelation {
  model: string;
  /** The same relation's field on the other model. */
  back: string;
  /** The fields that hold the key, if this end has it, and those that they refer to. */
  from: readonly string[];
  to: readonly string[];
  optional?: true;
  list?: true;
  /** What deleting the other end does to this record, if this end has the key. */
  onDelete?: string;
  /** For an implicit many-to-many: Prisma's table, and its column for this end's key. */
  through?: { table: string; namespace: string | null; column: "A" | "B" };
}

export interface Model {
  name: string;
  table: string;
  namespace: string | null;
  /** Of its text in the schema, to tell when this is out of date. */
  fingerprint?: string | undefined;
  /** The primary key, or without one the first unique key that cannot be null. */
  key: readonly string[];
  /** The unique keys of several fields, by their name in a Prisma `where`. */
  compoundKeys: Readonly<Record<string, readonly string[]>>;
  fields: Readonly<Record<string, ModelField>>;
  relations: Readonly<Record<string, ModelRelation>>;
}

/** One model, as the compiler sees it. */
export interface ModelTypes {
  fields: object;
  /** The names of the key's fields. */
  key: string;
  /** The key's value, or for a compound key an object with its fields. */
  id: unknown;
  relations: Record<string, { model: string; list: boolean; optional: boolean }>;
}

/** A Prisma schema, as the `grantline` generator writes it. */
export interface DataModel<Types = unknown> {
  format: 1;
  models: Readonly<Record<string, Model>>;
  /** In types only. */
  "~types"?: Types;
}

/** What Grantline needs of Prisma's `Decimal`. */
export interface DecimalValue {
  toFixed(): string;
}
