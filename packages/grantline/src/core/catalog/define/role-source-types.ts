// The catalog's `roles` option, as an app writes it.
import type { ModelTypes } from "../data-model.ts";

type Value = string | number | bigint | boolean;

/** What a column must hold. As in SQL, `not` with a value fails on null. */
export type RoleFilter = Value | null | { not: Value | null } | { in: readonly Value[] };

/** A table of the app that gives roles. A path is a field, or relations and a field joined by dots. */
export interface RoleSourceDefinition<Path extends string = string> {
  /** The Prisma model at which the paths start. */
  from: string;
  /** The path to the user's id. */
  user?: Path;
  /** In place of `user`: the path to a service account's id. */
  service?: Path;
  /** The path to the tenant, or null for a role in every tenant. A catalog with tenants needs it. */
  tenant?: Path | null;
  /** The path to the role, or the one role that every row gives. */
  role: Path | { fixed: string };
  /** The role for each of the column's values. Any other value gives nothing. */
  names?: Readonly<Record<string, string>>;
  /** For text that holds several roles, such as `","`. */
  separator?: string;
  /** A row gives its role only while these hold. */
  where?: { readonly [Key in Path]?: RoleFilter };
  /** The `from` of another entry. Where a row of this one names a user and a tenant, that one gives them nothing. */
  replaces?: string;
  /** By `resource.action`: the roles that such a write may give its own caller, who need not hold them. */
  waysIn?: Readonly<Record<string, readonly string[]>>;
}

type Of<Types, Name> = Name extends keyof Types
  ? Types[Name] extends ModelTypes
    ? Types[Name]
    : never
  : never;

type FieldOf<Types, Name> = keyof Of<Types, Name>["fields"] & string;
type RelationOf<Types, Name> = keyof Of<Types, Name>["relations"] & string;

/** Only the first step is checked here. To list every path of a large schema would be slow. */
type Path<Types, Name> = FieldOf<Types, Name> | `${RelationOf<Types, Name>}.${string}`;

export type TypedRoleSource<Types> = {
  [Name in keyof Types & string]: RoleSourceDefinition<Path<Types, Name>> & { from: Name };
}[keyof Types & string];

/** The type of the field at the end of a path, or never if there is none. */
type FieldAt<Types, Name, Rest> =
  Rest extends `${infer Step extends RelationOf<Types, Name>}.${infer Further}`
    ? FieldAt<Types, Of<Types, Name>["relations"][Step]["model"], Further>
    : Rest extends FieldOf<Types, Name>
      ? Of<Types, Name>["fields"][Rest]
      : never;

type WrongPath<Types, Name, Paths> = Paths extends string
  ? [FieldAt<Types, Name, Paths>] extends [never]
    ? Paths
    : never
  : never;

type At<Source, Option> = Option extends keyof Source ? Source[Option] : unknown;

type ValueIn<Field> = Field extends readonly (infer Item)[]
  ? Item
  : Field extends Value
    ? `${Field}`
    : never;

type Mistakes<Types, Source, Name = At<Source, "from">> = Record<
  Exclude<keyof Source, keyof RoleSourceDefinition>,
  "There is no such option"
> &
  Record<
    WrongPath<
      Types,
      Name,
      Source[keyof Source & ("user" | "service" | "tenant" | "role")] | keyof At<Source, "where">
    >,
    "This path leads to no field"
  > &
  Record<
    Exclude<
      `${keyof At<Source, "names"> & (string | number)}`,
      ValueIn<FieldAt<Types, Name, At<Source, "role">>>
    >,
    "The role's column cannot hold this value"
  >;

/** What a constraint lets through: a later step of a path, a value that an enum lacks, an unknown option. */
export type NoRoleMistakes<Types, Definition> = Definition extends { roles: infer Sources }
  ? { roles: { [Index in keyof Sources]: Mistakes<Types, Sources[Index]> } }
  : unknown;
