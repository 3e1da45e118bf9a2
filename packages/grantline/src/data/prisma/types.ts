import type { AnyCatalog, RecordOf } from "../../core/catalog/types.ts";

type Bounds<T> = T extends number | Date
  ? Partial<Record<"lt" | "lte" | "gt" | "gte", T>>
  : unknown;

/** A filter never names a field that conditions cannot read, such as a list, a Decimal or JSON. */
type FieldFilter<T, Value = NonNullable<T>> = [Value] extends [boolean]
  ? { equals?: T; not?: T }
  : [Value] extends [string | number | Date]
    ? { equals?: T; not?: T; in?: Value[]; notIn?: Value[] } & Bounds<Value>
    : [Value] extends [{ id: string | number }]
      ? Partial<Record<"is" | "isNot", Filter<Value> | Extract<T, null>>>
      : never;

type Filter<Row> = { AND?: Filter<Row>[]; OR?: Filter<Row>[] } & {
  [K in keyof Row]?: FieldFilter<Exclude<Row[K], undefined>>;
};

/** A Prisma `where` for a resource. Combine it with others under `AND`, or spread it. */
export interface Where<C extends AnyCatalog, R> {
  AND: Filter<RecordOf<C, R>>[];
}

export type PlainObject = Record<string, unknown>;

export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
