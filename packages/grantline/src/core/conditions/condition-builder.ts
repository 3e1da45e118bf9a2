import type { DecimalValue } from "../catalog/data-model.ts";
import type { RelatedRows, WithActions } from "../catalog/define/definition-types.ts";
import { writtenDate, writtenText } from "./print-condition.ts";

declare const VALUE: unique symbol;
const TEXT = Symbol("text");

/** A condition under construction. */
export interface Test {
  readonly [TEXT]: string;
  and(other: Test): Test;
  or(other: Test): Test;
  not(): Test;
}

/** An attribute of the record or the user, or the time. */
export interface Reference<T> {
  readonly [VALUE]: T;
}

type Comparable<T> = T | Reference<(T extends string ? string : T) | null>;

interface Equality<T> extends Reference<T> {
  eq(other: Comparable<T>): Test;
  ne(other: Comparable<T>): Test;
  in(list: readonly T[] | Reference<readonly (T extends string ? string : T)[]>): Test;
}

type Ordering<T> = Record<"lt" | "lte" | "gt" | "gte", (other: Comparable<T>) => Test>;

/** What a Decimal or a BigInt is compared with. Digits that a number cannot hold go in text. */
type ExactValue = bigint | number | `${number}` | DecimalValue;
type ExactOperand = ExactValue | Reference<bigint | number | DecimalValue | null>;

interface ExactNumber<T>
  extends Reference<T>, Record<keyof Ordering<T>, (other: ExactOperand) => Test> {
  eq(other: ExactOperand | Extract<T, null>): Test;
  ne(other: ExactOperand | Extract<T, null>): Test;
  in(
    list:
      | readonly (ExactValue | Extract<T, null>)[]
      | Reference<readonly (bigint | number | DecimalValue)[]>,
  ): Test;
}

interface List<T extends readonly unknown[]> extends Reference<T> {
  has(item: T[number] extends bigint ? ExactOperand : Comparable<T[number]>): Test;
}

interface Rows<Row> {
  /** With no condition: whether there is any. */
  some(test?: (it: Attributes<Row>) => Test): Test;
  none(test?: (it: Attributes<Row>) => Test): Test;
  every(test: (it: Attributes<Row>) => Test): Test;
}

/** Behind an optional relation, every attribute can be null. */
type Attributes<T, Absent = never> = {
  readonly [K in Exclude<keyof T, "~actions">]-?: AttributeOf<Exclude<T[K], undefined> | Absent>;
} & (T extends WithActions<infer Action> ? { can(action: Action): Test } : unknown);

type AttributeOf<T, Value = NonNullable<T>> = [Value] extends [number | Date]
  ? Equality<T> & Ordering<Value>
  : [Value] extends [string | boolean]
    ? Equality<T>
    : [Value] extends [readonly unknown[]]
      ? List<Value>
      : [Value] extends [bigint | DecimalValue]
        ? ExactNumber<T>
        : [Value] extends [RelatedRows<infer Row>]
          ? Rows<Row>
          : Attributes<Value, Extract<T, null>> & Record<"eq" | "ne", (other: null) => Test>;

/** A condition in typed code: `({ record, user }) => record.authorId.eq(user.id)`. */
export type ConditionBuilder<Row, User, Context = object, Facts = object> = (attributes: {
  record: Attributes<Row>;
  user: Attributes<User>;
  context: Attributes<{ [K in keyof Context]: NonNullable<Context[K]> }>;
  tenant: Attributes<Facts> & Record<"eq" | "ne", (other: null) => Test>;
  now: AttributeOf<Date>;
}) => Test;

/** A condition on an update, where `record` is the new row: `record.status.eq(before.status)`. */
export type AfterBuilder<Row, User, Context = object, Facts = object> = (
  attributes: Parameters<ConditionBuilder<Row, User, Context, Facts>>[0] & {
    before: Attributes<Row>;
  },
) => Test;

const OPERATORS = new Map(
  Object.entries({ eq: "==", ne: "!=", in: "in", lt: "<", lte: "<=", gt: ">", gte: ">=" }),
);

const QUANTIFIERS = ["some", "none", "every"];

/** Runs a builder and gives the text that a person would have written. */
export function conditionText<Row, User, Context, Facts>(
  build: AfterBuilder<Row, User, Context, Facts>,
): string {
  let rows = 0;
  const nameRow = (): string => `it${++rows}`;
  const roots = Object.fromEntries(
    ["record", "before", "user", "context", "tenant", "now"].map((name) => [
      name,
      reference([name], nameRow),
    ]),
  );
  return build(roots as Parameters<typeof build>[0])[TEXT];
}

// A step is an operator only when it is called, so an attribute may be named `in` or `eq`.
function reference(steps: string[], nameRow: () => string): unknown {
  return new Proxy(() => undefined, {
    get: (_, step) =>
      step === TEXT ? steps.join(".") : reference([...steps, String(step)], nameRow),
    apply(_, __, [other]) {
      const [name, operator] = [steps.slice(0, -1).join("."), steps.at(-1)!];
      if (operator === "has") return test(`${valueText(other)} in ${name}`);
      if (operator === "can") return test(`${name}.can(${valueText(other)})`);
      if (QUANTIFIERS.includes(operator)) {
        const row = nameRow();
        const inner = (other as ((it: unknown) => Test) | undefined)?.(reference([row], nameRow));
        return test(`${name}.${operator}(${other ? `${row} => ${inner?.[TEXT]}` : ""})`);
      }
      return test(`${name} ${OPERATORS.get(operator)} ${valueText(other)}`);
    },
  });
}

function valueText(value: unknown): string {
  if (typeof value === "function") return (value as unknown as Test)[TEXT];
  if (Array.isArray(value)) return `[${value.map(valueText).join(", ")}]`;
  if (value instanceof Date) return writtenDate(value);
  return typeof value === "string" ? writtenText(value) : String(value);
}

function test(text: string): Test {
  return {
    [TEXT]: text,
    and: (other) => test(`(${text}) and (${other[TEXT]})`),
    or: (other) => test(`(${text}) or (${other[TEXT]})`),
    not: () => test(`not (${text})`),
  };
}
