import type { $ZodObject } from "zod/v4/core";
import type { DataModel, ModelTypes } from "../data-model.ts";
import type { JsonShape } from "./json-paths.ts";
import type { LabelsDefinition } from "../labels.ts";
import type { TypedRoleSource } from "./role-sources.ts";
import type { RequestDefinition, ResourceDefinition } from "../types.ts";

type Of<Types, Name> = Name extends keyof Types
  ? Types[Name] extends ModelTypes
    ? Types[Name]
    : never
  : never;

type FieldOf<Types, Name> = keyof Of<Types, Name>["fields"] & string;

type Relation<Types, Name, Field> = Of<Types, Name>["relations"][Field &
  keyof Of<Types, Name>["relations"]];

type ToOne<Types, Name> = {
  [Field in keyof Of<Types, Name>["relations"]]: Relation<Types, Name, Field>["list"] extends true
    ? never
    : Field;
}[keyof Of<Types, Name>["relations"]] &
  string;

type AnyRelation<Types, Name> = keyof Of<Types, Name>["relations"] & string;

/** Only the first step is checked here. To list every path of a large schema would be slow. */
type Path<Types, Name> = AnyRelation<Types, Name> | `${ToOne<Types, Name>}.${string}`;

/** The generator types a Json field, and no other, as `unknown`. */
type JsonField<Types, Name> = {
  [Field in FieldOf<Types, Name>]: unknown extends Of<Types, Name>["fields"][Field] ? Field : never;
}[FieldOf<Types, Name>];

type Actions = Pick<ResourceDefinition, "collection" | "actions" | "read"> & LabelsDefinition;

interface OnModel<Types, Name> extends Actions {
  model: Name;
  tenant?: FieldOf<Types, Name> | `${ToOne<Types, Name>}.${string}` | null;
  move?: string;
  hideable?: readonly FieldOf<Types, Name>[];
  secret?: readonly FieldOf<Types, Name>[];
  follows?: readonly Path<Types, Name>[];
  json?: ResourceDefinition["json"];
}

type ModelName<Types> = keyof Types & string;

/** What `defineCatalog` takes with a generated schema. */
export interface SchemaDefinition<Types> extends RequestDefinition {
  schema: DataModel<Types>;
  /** The user's model and the fields of it that conditions may read, or a zod object. */
  subject:
    | $ZodObject
    | {
        [Name in ModelName<Types>]: { model: Name; attributes?: readonly FieldOf<Types, Name>[] };
      }[ModelName<Types>];
  /** The app's tables that say who has which role. */
  roles?: readonly TypedRoleSource<Types>[];
  resources: Readonly<
    Record<
      string,
      | { [Name in ModelName<Types>]: OnModel<Types, Name> }[ModelName<Types>]
      | (Pick<Actions, "collection"> & LabelsDefinition & { model?: never })
    >
  >;
}

/** A constraint lets further keys through, so this refuses a path that starts at no Json field. */
export type KnownJsonPaths<Types, Resources> = {
  [R in keyof Resources]: Resources[R] extends { model: infer Name; json: infer Paths }
    ? { json: Record<Exclude<keyof Paths, `${JsonField<Types, Name>}.${string}`>, never> }
    : unknown;
};

type WrongStep<Types, Name, Paths> =
  Paths extends `${infer Step extends ToOne<Types, Name>}.${infer Rest}`
    ? WrongStep<Types, Relation<Types, Name, Step>["model"], Rest>
    : Exclude<Paths, AnyRelation<Types, Name>>;

type WrongPath<Types, Resource> = Resource extends {
  model: infer Name;
  follows: readonly (infer Paths)[];
}
  ? WrongStep<Types, Name, Paths>
  : never;

type WrongField<Types, Name, Path> =
  Path extends `${infer Step extends ToOne<Types, Name>}.${infer Rest}`
    ? WrongField<Types, Relation<Types, Name, Step>["model"], Rest>
    : Exclude<Path, FieldOf<Types, Name>>;

type WrongTenant<Types, Resource> = Resource extends {
  model: infer Name;
  tenant: infer Path extends `${string}.${string}`;
}
  ? // Without `strictNullChecks`, a tenant of `null` has a type that matches every pattern.
    unknown extends Path
    ? never
    : WrongField<Types, Name, Path> & string
  : never;

/** What a constraint lets through: a later step of a path, and an option that does not exist. */
export type NoMistakes<Types, Resources> = {
  [R in keyof Resources]: Record<
    Exclude<keyof Resources[R], keyof ResourceDefinition>,
    "There is no such option"
  > &
    Record<WrongTenant<Types, Resources[R]>, "This path leads to no field"> &
    Record<
      WrongPath<Types, Resources[R]> & string,
      "This is no relation, or follows one that has many rows"
    >;
};

type FirstStep<Paths> = Paths extends `${infer Step}.${string}` ? Step : Paths;
type After<Paths, Step extends string> = Paths extends `${Step}.${infer Rest}` ? Rest : never;

/** A model's fields, with the records at those of these paths that are to-one nested in it. */
export type RowOf<Types, Name, Paths> = Of<Types, Name>["fields"] & {
  [Step in FirstStep<Paths> & ToOne<Types, Name>]:
    | RowOf<Types, Relation<Types, Name, Step>["model"], After<Paths, Step>>
    | (Relation<Types, Name, Step>["optional"] extends true ? null : never);
};

/** What conditions read of a record: its fields, and what its paths lead to. A to-many relation leads to a resource, and so to that one's paths. */
export type ReadRow<Types, Name, Paths, Resources> = Related<
  Of<Types, Name>["fields"] & {
    [Step in FirstStep<Paths> & AnyRelation<Types, Name>]: ReadRelation<
      Types,
      Relation<Types, Name, Step>,
      After<Paths, Step>,
      Resources
    >;
  },
  Resources[ResourceOn<Resources, Name>]
>;

type ReadRelation<
  Types,
  To extends ModelTypes["relations"][string],
  Paths,
  Resources,
> = To["list"] extends true
  ? RelatedRows<
      ReadRow<
        Types,
        To["model"],
        FollowsOf<Resources[ResourceOn<Resources, To["model"]>]>,
        Resources
      >
    >
  : ReadRow<Types, To["model"], Paths, Resources> | (To["optional"] extends true ? null : never);

type WithoutLastStep<Path> = Path extends `${infer Step}.${infer Rest}`
  ? Rest extends `${string}.${string}`
    ? `${Step}.${WithoutLastStep<Rest>}`
    : Step
  : never;

/** The path to a parent's tenant is followed too. */
export type FollowsOf<Resource> =
  | (Resource extends { follows: readonly (infer Paths)[] } ? Paths : never)
  | (Resource extends { tenant: infer Path } ? WithoutLastStep<Path> : never);

/** A Json field has the paths that its resource declares. */
type Related<Row, Resource> = (Resource extends { json: infer Paths }
  ? Omit<Row, keyof JsonShape<Paths>> & JsonShape<Paths>
  : Row) &
  WithActions<Resource extends { actions: readonly (infer Action)[] } ? Action : never>;

/** In types only: what `can` may ask of a row. */
export interface WithActions<Action> {
  readonly "~actions": Action;
}

/** In types only: a to-many relation. */
export interface RelatedRows<Row> {
  readonly "~rows": Row;
}

export type KeyOf<Types, Name> = Of<Types, Name>["id"];

/** It is made once. A search of the resources for each model would take the square of their number. */
type ResourcesByModel<Resources> = {
  [
    R in keyof Resources as Resources[R] extends { model: infer Name extends string } ? Name : never
  ]: R;
};

type ResourceOn<Resources, Name> = Name extends string
  ? ResourcesByModel<Resources> extends Record<Name, infer R>
    ? R & keyof Resources
    : never
  : never;

/** The resource behind each of a model's relations that leads to one. */
export type RelatedResources<Types, Name, Resources> = {
  [
    Field in keyof Of<Types, Name>["relations"] as [
      ResourceOn<Resources, Relation<Types, Name, Field>["model"]>,
    ] extends [never]
      ? never
      : Field
  ]: ResourceOn<Resources, Relation<Types, Name, Field>["model"]>;
};

export type UserOf<Types, Name, Attributes> = Pick<
  Of<Types, Name>["fields"],
  Exclude<Attributes, "id"> & FieldOf<Types, Name>
>;
