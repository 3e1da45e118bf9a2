import type { $ZodObject, input, output } from "zod/v4/core";
import type { CarriedAnswers } from "../snapshot/carried-answers.ts";
import type { Attribute } from "./attributes.ts";
import type { DataModel, Model } from "./data-model.ts";
import type {
  FollowsOf,
  KeyOf,
  ReadRow,
  RelatedResources,
  RowOf,
  UserOf,
  WithActions,
} from "./define/definition-types.ts";
import type { JsonTypes } from "./define/json-paths.ts";
import type { Labels, LabelsDefinition } from "./labels.ts";
import type { RoleSource, RoleSourceDefinition } from "./define/role-sources.ts";

/** One kind of thing that rules are about. */
export interface ResourceDefinition extends LabelsDefinition {
  /** The Prisma model of its records, in the catalog's `schema`. */
  model?: string;
  /**
   * With a `model`: the relations that conditions may read, such as `folder.team` or `editors`. With
   * this option, a check of the resource may need the database.
   */
  follows?: readonly string[];
  /** With a `model`: the paths into Json fields that conditions may read, each with its type. */
  json?: Readonly<Record<string, keyof JsonTypes>>;
  /** In place of a `model`: the record's fields, with `id`. A nested object is a to-one relation. */
  record?: $ZodObject;
  /** Actions that need no record, such as `list`. */
  collection?: readonly string[];
  /** Actions on one record. */
  actions?: readonly string[];
  /** The action that means "may see this record". Default: `show`. */
  read?: string;
  /**
   * The field that holds the record's tenant, or `null` for records that all tenants share. With a
   * `model`, it can be a parent's, such as `survey.workspaceId`. Where it is empty, the record is personal.
   */
  tenant?: string | null;
  /** The action that moves a record into another tenant. Only a rule that names it allows it. */
  move?: string;
  /** The fields that a read rule may hide. They are optional in the type of a masked record. */
  hideable?: readonly string[];
  /** The fields that rules may read, and that never leave the server. */
  secret?: readonly string[];
  /** With a `record`: the resource behind each relation, to-one or to-many. */
  relations?: Readonly<Record<string, string>>;
  /** The field that holds a to-one relation's key, if not named like `folderId` or `folder_id`. */
  foreignKeys?: Readonly<Record<string, string>>;
}

/** What conditions may read of a request, besides its user. */
export interface RequestDefinition {
  /** The values that a request may come with, such as a link's token. They never leave the server. */
  context?: $ZodObject;
  /** The facts about a tenant, such as its plan. */
  tenantFacts?: $ZodObject;
}

/** What `defineCatalog` takes without a generated schema. */
export interface CatalogDefinition extends RequestDefinition {
  /** The user's attributes that conditions may read, with a string `id`. */
  subject: $ZodObject;
  resources: Readonly<Record<string, ResourceDefinition>>;
}

export interface AnyDefinition extends Omit<CatalogDefinition, "subject"> {
  schema?: DataModel;
  roles?: readonly RoleSourceDefinition[];
  subject: $ZodObject | { model: string; attributes?: readonly string[] };
}

/** A relation, and how its two ends are tied. */
export interface Link {
  /** The resource at the other end, if the catalog has one. */
  target: string | undefined;
  /** The fields that hold the key, if this end has it, and those that they refer to. */
  from: readonly string[];
  to: readonly string[];
  /** The same relation's name at the other end. A zod catalog does not know it. */
  back: string | undefined;
  list: boolean;
  optional: boolean;
}

/** A resource as the engine reads it. */
export interface Resource {
  name: string;
  labels: Labels;
  collection: readonly string[];
  actions: readonly string[];
  read: string | undefined;
  /** The path to its tenant. */
  tenant: string | undefined;
  move: string | undefined;
  /** Absent in a zod catalog. */
  model: Model | undefined;
  /** The fields that tell one record from another. */
  key: readonly string[];
  /** The record's own fields, without its relations. */
  fields: readonly string[];
  hideable: readonly string[];
  secret: readonly string[];
  /** The resource behind each relation that leads to one. */
  relations: ReadonlyMap<string, string>;
  /** Every relation that is known, whether or not it leads to a resource. */
  links: ReadonlyMap<string, Link>;
  /** By relation, for those whose key is known. */
  foreignKeys: ReadonlyMap<string, string>;
  /** What conditions may read, by path: `status`, `category`, `category.ownerId`. */
  attributes: ReadonlyMap<string, Attribute>;
  /** The to-many relations that conditions may read, by path, each with its resource. */
  lists: ReadonlyMap<string, string>;
  /** Whether its conditions may be ones that only the database can decide. */
  asksDatabase: boolean;
  /** Noted by a server: the actions that have an outside decider. */
  decided?: readonly string[];
}

/** A checked catalog as the engine reads it. */
export interface Schema {
  subject: ReadonlyMap<string, Attribute>;
  context: ReadonlyMap<string, Attribute>;
  facts: ReadonlyMap<string, Attribute>;
  resources: ReadonlyMap<string, Resource>;
  hasTenants: boolean;
  /** Noted by a server: the resource whose records are the users. */
  userResource?: string | undefined;
  /** The app's tables that give roles. */
  roleSources: readonly RoleSource[];
}

/** Every catalog has this resource, which guards the policy itself. */
interface BuiltIn {
  policy: { collection: readonly ["view", "manage"] };
}

/** The resources and actions of one app. Every other type is derived from it. */
export interface Catalog<D extends AnyDefinition = CatalogDefinition> {
  readonly definition: D;
  /** The name of each resource. */
  readonly resources: readonly (keyof (D["resources"] & BuiltIn) & string)[];
  /** The actions of each resource. */
  readonly actions: {
    readonly [R in keyof (D["resources"] & BuiltIn)]: readonly Listed<
      (D["resources"] & BuiltIn)[R],
      "collection" | "actions"
    >[];
  };
  /** @internal */
  readonly schema: Schema;
}

/** Any catalog, as a constraint for type parameters. */
export interface AnyCatalog {
  readonly definition: AnyDefinition;
  /** @internal */
  readonly schema: Schema;
}

type Listed<T, Key> = Key extends keyof T
  ? T[Key] extends readonly (infer Name extends string)[]
    ? Name
    : never
  : never;

type Resources<C extends AnyCatalog> = C["definition"]["resources"] & BuiltIn;
type Declared<C extends AnyCatalog, R> = R extends keyof Resources<C> ? Resources<C>[R] : never;

/** A catalog's resources, with the built-in `policy`. */
export type ResourceName<C extends AnyCatalog> = keyof Resources<C> & string;
export type CollectionAction<C extends AnyCatalog, R> = Listed<Declared<C, R>, "collection">;
export type RecordAction<C extends AnyCatalog, R> = Listed<Declared<C, R>, "actions">;
export type ReadAction<C extends AnyCatalog, R> =
  Declared<C, R> extends { read: infer Read } ? Read : "show";
/** The actions of one resource, on records or not. */
export type ActionName<C extends AnyCatalog, R> = CollectionAction<C, R> | RecordAction<C, R>;
export type HideableField<C extends AnyCatalog, R> = Listed<Declared<C, R>, "hideable">;
export type SecretField<C extends AnyCatalog, R> = Listed<Declared<C, R>, "secret">;

type TypesOf<C extends AnyCatalog> = C["definition"] extends { schema: DataModel<infer Types> }
  ? Types
  : never;

/** The resources that have records. */
export type RecordResource<C extends AnyCatalog> = {
  [R in ResourceName<C>]: Declared<C, R> extends { record: object } | { model: string } ? R : never;
}[ResourceName<C>];

/** Each resource's model as the Prisma client names it, where the catalog knows that. */
export type ModelsOf<C extends AnyCatalog> = {
  [R in ResourceName<C> as Declared<C, R> extends { model: string } ? R : never]: Uncapitalize<
    (Declared<C, R> & { model: string })["model"]
  >;
};

export type SubjectOf<C extends AnyCatalog> = (C["definition"]["subject"] extends {
  model: infer Name;
}
  ? UserOf<TypesOf<C>, Name, Listed<C["definition"]["subject"], "attributes">>
  : output<C["definition"]["subject"]>) & { id: string };

/** The request's context, as conditions read it. */
export type ContextOf<C extends AnyCatalog> = C["definition"] extends { context: infer Shape }
  ? output<Shape>
  : object;

/** The same, as a request gives it. Each value may be absent. */
export type GivenContext<C extends AnyCatalog> = C["definition"] extends { context: infer Shape }
  ? { [K in keyof input<Shape>]?: input<Shape>[K] | null | undefined }
  : AnyCatalog extends C
    ? object
    : never;

export type FactsOf<C extends AnyCatalog> = C["definition"] extends { tenantFacts: infer Shape }
  ? output<Shape>
  : object;

/** The resources whose records can be moved. */
export type MovableResource<C extends AnyCatalog> = {
  [R in ResourceName<C>]: Declared<C, R> extends { move: string } ? R : never;
}[ResourceName<C>];

/** A whole record, as the server loads it. */
export type RecordOf<C extends AnyCatalog, R> =
  Declared<C, R> extends { record: infer Shape }
    ? output<Shape>
    : Declared<C, R> extends { model: infer Name }
      ? RowOf<TypesOf<C>, Name, FollowsOf<Declared<C, R>>>
      : never;

/** A record as conditions read it, with its relations, its paths into Json, and its actions. */
export type ConditionRecord<C extends AnyCatalog, R> =
  Declared<C, R> extends { model: infer Name }
    ? ReadRow<TypesOf<C>, Name, FollowsOf<Declared<C, R>>, C["definition"]["resources"]>
    : RecordOf<C, R> & WithActions<RecordAction<C, R>>;

/** The resources whose checks may need the database. */
export type AskingResource<C extends AnyCatalog> = {
  [R in ResourceName<C>]: Declared<C, R> extends
    { follows: object } | { tenant: `${string}.${string}` }
    ? R
    : never;
}[ResourceName<C>];

export type IdOf<C extends AnyCatalog, R> =
  Declared<C, R> extends { model: infer Name }
    ? KeyOf<TypesOf<C>, Name>
    : RecordOf<C, R> extends { id: infer Id }
      ? Id
      : never;

export type RelationsOf<C extends AnyCatalog, R> =
  Declared<C, R> extends { relations: infer Relations }
    ? Relations
    : Declared<C, R> extends { model: infer Name }
      ? RelatedResources<TypesOf<C>, Name, C["definition"]["resources"]>
      : Record<never, never>;

export type TenantField<C extends AnyCatalog, R> =
  Declared<C, R> extends { tenant: infer Field extends string } ? Field : never;

/** A record's own fields, without its relations. */
export type FieldName<C extends AnyCatalog, R> = Exclude<
  keyof RecordOf<C, R> & string,
  keyof RelationsOf<C, R>
>;

export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** In types only. With so many fields optional, one resource's record could pass for another's. */
export interface MaskedAs<R> {
  readonly "~resource"?: R;
}

/** The enforcing client gives null for a hidden to-one relation. A zod catalog keeps its own type. */
type HiddenRelation<C extends AnyCatalog, Value> = C["definition"] extends { schema: object }
  ? Value extends readonly unknown[]
    ? never
    : null
  : never;

/** A row after masking: unknown keys are gone, and hideable fields and relations may be absent. */
export type Masked<
  C extends AnyCatalog,
  R,
  Row = RecordOf<C, R>,
> = Row extends readonly (infer Item)[]
  ? Masked<C, R, Item>[]
  : Row extends object
    ? Flat<
        Pick<Row, keyof Row & Exclude<FieldName<C, R>, HideableField<C, R> | SecretField<C, R>>> &
          Partial<Pick<Row, keyof Row & HideableField<C, R>>> & {
            [K in keyof Row & keyof RelationsOf<C, R>]?: Masked<
              C,
              RelationsOf<C, R>[K],
              Row[K] | HiddenRelation<C, Row[K]>
            >;
          } & MaskedAs<R>
      >
    : Row;

/** A record that a guard loaded by its id. It is masked, and checks decide on the whole one behind it. */
export type GuardedRecord<C extends AnyCatalog, R> = Masked<C, R> & Answered<R>;

/** A record on which every check can be decided at once. */
export interface Answered<R> {
  readonly "~guarded": R;
  /** For `useCan`, where the rules read related rows. */
  readonly $answers?: CarriedAnswers;
}

/** What follows the action and the resource in a check: nothing, or a record and maybe a field. */
export type Target<C extends AnyCatalog, R, A, Row = RecordOf<C, R>> = [A] extends [
  CollectionAction<C, R>,
]
  ? []
  : [record: Row, field?: FieldName<C, R>];

/**
 * Tells the React hooks which catalog the app uses.
 *
 * @example
 * declare module "grantline" {
 *   interface Register { catalog: typeof catalog }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps add to it
export interface Register {}
