import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import type { AdminRouter } from "grantline/trpc";
import { createContext, use } from "react";

type Inputs = inferRouterInputs<AdminRouter>;
type Outputs = inferRouterOutputs<AdminRouter>;

/** The part of a tRPC client where the app mounted `createAdminRouter`. */
export type AdminClient = {
  [Name in "overview" | "rules" | "members" | "people"]: {
    query: (input: Inputs[Name]) => Promise<Outputs[Name]>;
  };
} & { change: { mutate: (input: Inputs["change"]) => Promise<Outputs["change"]> } };

export type Overview = Outputs["overview"];

export interface ConsoleState {
  client: AdminClient;
  overview: Overview;
  /** The app's word for a tenant. */
  tenantNoun: string;
  /** Says that a change was saved, and loads everything again. */
  announce: (message: string) => Promise<void>;
}

export const ConsoleContext = createContext<ConsoleState | null>(null);

export function useConsole(): ConsoleState {
  return use(ConsoleContext)!;
}
