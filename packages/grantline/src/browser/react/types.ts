import type {
  ActionName,
  AnyCatalog,
  CollectionAction,
  FieldName,
  Masked,
  Register,
  ResourceName,
  Target,
} from "../../core/catalog/types.ts";

/** The catalog that the app registered. */
export type Registered = Register extends { catalog: infer C extends AnyCatalog } ? C : never;

export type Resource = [Registered] extends [never]
  ? 'Register the catalog first: declare module "grantline" { interface Register { catalog: … } }'
  : ResourceName<Registered>;

export type Action<R> = ActionName<Registered, R>;

export type Field<R> = FieldName<Registered, R>;

/** The browser holds masked records, so hideable fields may be absent. */
export type TargetArguments<R, A> = Target<Registered, R, A, Masked<Registered, R>>;

/** A check as props: on no record, on one `record`, or on `some` record. */
export type CheckProps<R, A> = { action: A; resource: R } & NoInfer<
  [A] extends [CollectionAction<Registered, R>]
    ? { record?: never; field?: never; some?: never }
    : | { record: Masked<Registered, R>; field?: Field<R>; some?: never }
      | { some: true; field?: Field<R>; record?: never }
>;
