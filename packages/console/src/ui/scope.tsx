import type { ReactNode } from "react";
import { useConsole } from "../context.ts";
import { Radios } from "./field.tsx";

interface ScopeProps {
  label?: string;
  everywhere: boolean;
  onChange: (everywhere: boolean) => void;
  /** Default: whether the user manages every tenant. */
  isOffered?: boolean;
}

/** Lets a platform's admin choose between this tenant and all. Others have no choice. */
export function ScopeChoice({
  label = "Applies in",
  everywhere,
  onChange,
  isOffered,
}: ScopeProps): ReactNode {
  const { overview, tenantNoun } = useConsole();
  if (overview.tenant === null || !(isOffered ?? overview.canManageAllTenants)) return null;
  return (
    <Radios
      label={label}
      value={everywhere ? "all" : "own"}
      choices={[
        ["own", `This ${tenantNoun}`],
        ["all", `Every ${tenantNoun}`],
      ]}
      onChange={(value) => onChange(value === "all")}
    />
  );
}

/** The `tenant` of a change. */
export function useScope(everywhere: boolean): { tenant?: string } {
  const { tenant } = useConsole().overview;
  return everywhere || tenant === null ? {} : { tenant };
}
