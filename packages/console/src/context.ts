import { createContext, useContext } from "react";
import type { AdminClient, Overview } from "./client.ts";

export interface ConsoleState {
  client: AdminClient;
  overview: Overview;
  /** The app's word for a tenant. */
  tenantNoun: string;
  /** Loads everything again, and then says what happened. */
  announce: (message: string) => Promise<void>;
}

export const ConsoleContext = createContext<ConsoleState | null>(null);

export function useConsole(): ConsoleState {
  return useContext(ConsoleContext)!;
}

/** Whether the user may change a row of this tenant, or with null one for every tenant. */
export function useMayChange(tenant: string | null): boolean {
  const { canManage, canManageAllTenants, tenant: own } = useConsole().overview;
  return canManage && (tenant === own || canManageAllTenants);
}
