// The app's Prisma types, with results that tell the truth about what may be hidden.
import type {
  Answered,
  AnyCatalog,
  FieldName,
  Flat,
  HideableField,
  MaskedAs,
  ReadAction,
  RecordAction,
  SecretField,
  TenantField,
} from "../../core/catalog/types.ts";

/** The types that the enforcing client is made from. */
export interface ClientTypes {
  catalog: AnyCatalog;
  /** The app's Prisma client. */
  client?: unknown;
  /** Each resource's property on it. */
  models?: unknown;
}

type At<T, Key> = Key extends keyof T ? T[Key] : never;

/** `At` for a type with a key for each model, whose `keyof` the compiler would work out anew each time. */
type Entry<T, Key> = Key extends string
  ? T extends Record<Key, infer Value>
    ? Value
    : never
  : never;

type DelegateOf<T extends ClientTypes, R> = Entry<T["client"], Entry<T["models"], R>>;

type ResourcesByModel<Models> = { [R in keyof Models as Models[R] & string]: R };

/** Prisma keeps each model's types under a symbol of its delegate. */
type PrismaTypes<T extends ClientTypes, R> = At<At<DelegateOf<T, R>, symbol>, "types">;

/** The arguments of one of Prisma's operations. */
export type ArgumentsOf<T extends ClientTypes, R, Operation> = At<
  At<At<PrismaTypes<T, R>, "operations">, Operation>,
  "args"
>;

type Scalars<T extends ClientTypes, R> = At<At<PrismaTypes<T, R>, "payload">, "scalars">;
type Objects<T extends ClientTypes, R> = At<At<PrismaTypes<T, R>, "payload">, "objects">;

type ResourceOf<T extends ClientTypes, Related> = Related extends readonly (infer Item)[]
  ? ResourceOf<T, Item>
  : Related extends { name: infer Name extends string }
    ? Entry<ResourcesByModel<T["models"]>, Uncapitalize<Name>>
    : never;

/** The relations that lead to a resource. */
type Relation<T extends ClientTypes, R> = {
  [K in keyof Objects<T, R>]: [ResourceOf<T, Objects<T, R>[K]>] extends [never] ? never : K;
}[keyof Objects<T, R>] &
  string;

type IsList<T extends ClientTypes, R, K> = [At<Objects<T, R>, K>] extends [readonly unknown[]]
  ? true
  : false;

type Picked<Choice> = {
  [K in keyof Choice]-?: [NonNullable<Choice[K]>] extends [false] ? never : K;
}[keyof Choice] &
  string;

/** Those that a `boolean` or an `undefined` may leave out. */
type Perhaps<Choice> = {
  [K in keyof Choice]-?: [Extract<Choice[K], false | undefined>] extends [never] ? never : K;
}[keyof Choice] &
  string;

type Argument<Args, Name> = Name extends keyof Args
  ? [NonNullable<Args[Name]>] extends [never]
    ? unknown
    : NonNullable<Args[Name]>
  : unknown;

type Choice<Args> = "select" extends keyof Args
  ? Argument<Args, "select">
  : Argument<Args, "include">;

/** The fields that the client gives unless it is told otherwise, which its `omit` option narrows. */
type UsualField<T extends ClientTypes, R> =
  DelegateOf<T, R> extends { findFirstOrThrow: (...args: never[]) => PromiseLike<infer Row> }
    ? keyof Row
    : never;

type ChosenField<T extends ClientTypes, R, Args> = keyof Scalars<T, R> &
  ("select" extends keyof Args
    ? Picked<Choice<Args>>
    : Exclude<UsualField<T, R> | keyof Argument<Args, "omit">, Picked<Argument<Args, "omit">>>);

type Concealable<T extends ClientTypes, R> =
  HideableField<T["catalog"], R> | SecretField<T["catalog"], R>;

/** A field that the catalog lacks is there only if an extension computes it from fields that are seen. */
type OptionalField<T extends ClientTypes, R> =
  | HideableField<T["catalog"], R>
  | (T["catalog"]["definition"] extends { schema: object }
      ? [Concealable<T, R>] extends [never]
        ? never
        : Exclude<keyof Scalars<T, R>, FieldName<T["catalog"], R>>
      : Exclude<keyof Scalars<T, R>, FieldName<T["catalog"], R>>);

type Related<T extends ClientTypes, R, K, Args> =
  IsList<T, R, K> extends true
    ? Result<T, ResourceOf<T, At<Objects<T, R>, K>>, Args>[]
    : Result<T, ResourceOf<T, At<Objects<T, R>, K>>, Args> | null;

type Counts<T extends ClientTypes, R, Args> = {
  [
    K in Relation<T, R> as IsList<T, R, K> extends true
      ? K & ("select" extends keyof Args ? Picked<Choice<Args>> : unknown)
      : never
  ]: number;
};

type Whole<T extends ClientTypes, R, Args> = {
  [K in Exclude<ChosenField<T, R, Args>, SecretField<T["catalog"], R>>]: Scalars<T, R>[K];
} & {
  [K in Picked<Choice<Args>> & (Relation<T, R> | "_count")]: K extends "_count"
    ? Counts<T, R, Exclude<At<Choice<Args>, K>, false | undefined>>
    : Related<T, R, K, Exclude<At<Choice<Args>, K>, false | undefined>>;
};

type WithOptional<Row, Key> = Omit<Row, Key & keyof Row> & Partial<Pick<Row, Key & keyof Row>>;

/**
 * A record as the enforcing client gives it for these arguments. The test, which always passes, makes
 * the compiler wait for the arguments. Else it works all this out for each method's type parameter too.
 */
export type Result<T extends ClientTypes, R, Args = object> = [Args] extends [unknown]
  ? Flat<
      WithOptional<Whole<T, R, Args>, OptionalField<T, R> | Perhaps<Choice<Args>>> &
        MaskedAs<R> &
        (Args extends { answers: true } ? Answered<R> : unknown)
    >
  : never;

/** It starts when it is awaited, or when `$transaction` runs it. */
export interface Pending<Value> extends Promise<Value> {
  readonly [Symbol.toStringTag]: "PrismaPromise";
}

type Exactly<Given, Allowed> = { [K in keyof Given]: K extends keyof Allowed ? Given[K] : never };

type Fluent<T extends ClientTypes, R, Args, Absent> = Pending<Result<T, R, Args> | Absent> & {
  [K in Relation<T, R>]: <
    Inner extends RelationArguments<T, R, K> = Record<never, never> & RelationArguments<T, R, K>,
  >(
    args?: Inner,
  ) => IsList<T, R, K> extends true
    ? Pending<Related<T, R, K, Given<Inner, RelationArguments<T, R, K>>> | Absent>
    : Fluent<
        T,
        ResourceOf<T, At<Objects<T, R>, K>>,
        Given<Inner, RelationArguments<T, R, K>>,
        null
      >;
};

/** With no arguments, a type parameter is its constraint, in which everything might be chosen. */
type Given<Args, Allowed> = keyof Allowed extends keyof Args ? object : Args;

type RelationArguments<T extends ClientTypes, R, K> = Exclude<
  At<NonNullable<At<ArgumentsOf<T, R, "findFirst">, "include">>, K>,
  boolean | undefined
>;

type TenantLeftOut<Data, Field> = Data extends readonly (infer Item)[]
  ? TenantLeftOut<Item, Field>[]
  : Data extends unknown
    ? WithOptional<Data, Field>
    : never;

/** A new record goes into the request's tenant, so its data need not name that. */
type Creating<T extends ClientTypes, R, Operation, Name extends string = "data"> = Omit<
  Writing<T, R, Operation>,
  Name
> &
  Record<Name, TenantLeftOut<At<ArgumentsOf<T, R, Operation>, Name>, TenantField<T["catalog"], R>>>;

type Finding<T extends ClientTypes, R, Operation> = ArgumentsOf<T, R, Operation> & {
  /** Leaves out the records on which the caller may not take this action too. */
  action?: RecordAction<T["catalog"], R>;
  /** Each record comes with the database's answers, so `useCan` and `access.can` need not wait. */
  answers?: boolean;
};

type Acting<T extends ClientTypes, R, Operation> = ArgumentsOf<T, R, Operation> & {
  /** The action to check on this record. Default: `create`, `edit` or `delete`. */
  action?: Exclude<RecordAction<T["catalog"], R>, ReadAction<T["catalog"], R>>;
};

type Writing<T extends ClientTypes, R, Operation> = Acting<T, R, Operation> & {
  /** Fields that the server set itself, which field rules skip. For a nested record, its path. */
  unchecked?: readonly (keyof Scalars<T, R> | `${Relation<T, R>}.${string}`)[];
};

type One<T extends ClientTypes, R, Allowed, Absent> = <Args extends Allowed>(
  args: Exactly<Args, Allowed>,
) => Fluent<T, R, Args, Absent>;

type First<T extends ClientTypes, R, Allowed, Absent> = <Args extends Allowed>(
  args?: Exactly<Args, Allowed>,
) => Fluent<T, R, Given<Args, Allowed>, Absent>;

type Many<T extends ClientTypes, R, Allowed> = <Args extends Allowed>(
  args?: Exactly<Args, Allowed>,
) => Pending<Result<T, R, Given<Args, Allowed>>[]>;

/** One model of the enforcing client. */
export interface EnforcingModel<T extends ClientTypes, R> {
  findMany: Many<T, R, Finding<T, R, "findMany">>;
  findFirst: First<T, R, Finding<T, R, "findFirst">, null>;
  findFirstOrThrow: First<T, R, Finding<T, R, "findFirstOrThrow">, never>;
  findUnique: One<T, R, Finding<T, R, "findUnique">, null>;
  findUniqueOrThrow: One<T, R, Finding<T, R, "findUniqueOrThrow">, never>;
  count: At<DelegateOf<T, R>, "count"> &
    ((
      args: Pick<Finding<T, R, "findMany">, "action"> & {
        where?: At<ArgumentsOf<T, R, "findMany">, "where">;
      },
    ) => Pending<number>);
  aggregate: At<DelegateOf<T, R>, "aggregate">;
  groupBy: At<DelegateOf<T, R>, "groupBy">;
  create: One<T, R, Creating<T, R, "create">, never>;
  createMany: (args: Creating<T, R, "createMany">) => Pending<{ count: number }>;
  createManyAndReturn: Many<T, R, Creating<T, R, "createManyAndReturn">>;
  update: One<T, R, Writing<T, R, "update">, never>;
  updateMany: (args: Writing<T, R, "updateMany">) => Pending<{ count: number }>;
  updateManyAndReturn: Many<T, R, Writing<T, R, "updateManyAndReturn">>;
  upsert: One<T, R, Creating<T, R, "upsert", "create">, never>;
  delete: One<T, R, Acting<T, R, "delete">, never>;
  deleteMany: (args?: Acting<T, R, "deleteMany">) => Pending<{ count: number }>;
  readonly fields: At<DelegateOf<T, R>, "fields">;
}

/** The records of one resource in several tenants. */
export interface ModelAcrossTenants<T extends ClientTypes, R> {
  findMany: Many<
    T,
    R,
    Omit<Finding<T, R, "findMany">, "cursor" | "distinct" | "action" | "relationLoadStrategy">
  >;
  count: (args?: { where?: At<ArgumentsOf<T, R, "findMany">, "where"> }) => Promise<number>;
}

interface TransactionOptions {
  maxWait?: number;
  timeout?: number;
  isolationLevel?: "ReadUncommitted" | "ReadCommitted" | "RepeatableRead" | "Serializable";
}

interface Transactions<T extends ClientTypes> {
  $transaction<const Calls extends readonly PromiseLike<unknown>[]>(
    calls: Calls,
    options?: TransactionOptions,
  ): Promise<{ -readonly [K in keyof Calls]: Awaited<Calls[K]> }>;
  $transaction<Value>(
    work: (tx: EnforcingClient<T>) => Promise<Value>,
    options?: TransactionOptions,
  ): Promise<Value>;
}

/** The app's Prisma client, with the models of the catalog, enforcing one caller's access. */
export type EnforcingClient<T extends ClientTypes> = Transactions<T> & {
  readonly [R in keyof T["models"] as T["models"][R] & string]: EnforcingModel<T, R>;
};
