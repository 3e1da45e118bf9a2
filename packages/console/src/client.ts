import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import type { AdminRouter } from "grantline/trpc";

export type Inputs = inferRouterInputs<AdminRouter>;
export type Outputs = inferRouterOutputs<AdminRouter>;

type NamesOf<Type> = {
  [Name in keyof Inputs]: AdminRouter[Name]["_def"]["type"] extends Type ? Name : never;
}[keyof Inputs];

export type QueryName = NamesOf<"query">;
type MutationName = NamesOf<"mutation">;

/** The part of a tRPC client where the app mounted `createAdminRouter`. */
export type AdminClient = {
  [Name in QueryName]: { query: (input: Inputs[Name]) => Promise<Outputs[Name]> };
} & {
  // A mutation with no result has a type that depends on the app's transformer.
  [Name in MutationName]: {
    mutate: (
      input: Inputs[Name],
    ) => Promise<[Outputs[Name]] extends [undefined] ? unknown : Outputs[Name]>;
  };
};

export type Overview = Outputs["overview"];
export type Entry = Outputs["rules"]["items"][number];
export type DiffLine = Outputs["revision"]["items"][number];
export type ResourceDescription = Overview["catalog"]["resources"][number];
export type AttributeDescription = ResourceDescription["attributes"][number];

/** Whom Why? or View as is about, and what they come with. */
export type Caller = Partial<Inputs["viewAsWithContext"]>;
