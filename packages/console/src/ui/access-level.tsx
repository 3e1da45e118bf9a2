import type { ReactNode } from "react";
import type { Entry, Outputs } from "../client.ts";
import { granteeOf } from "../grantees.ts";

export type State = Outputs["cell"]["state"];

export const STATES: Record<State, { label: string; mark: string }> = {
  allowed: { label: "Allowed", mark: "✓" },
  conditional: { label: "Conditional", mark: "◐" },
  denied: { label: "Denied", mark: "✕" },
  none: { label: "No access", mark: "–" },
};

export function AccessLevel({ state }: { state: State }): ReactNode {
  return (
    <span className={`glc-standing glc-is-${state}`}>
      <span aria-hidden>{STATES[state].mark}</span> {STATES[state].label}
    </span>
  );
}

/** The roles through which a caller has a rule. */
export function RolePath({
  entry: { rule },
  path,
}: Pick<Outputs["why"]["rules"][number], "path"> & { entry: Entry }): ReactNode {
  const steps = path.map(({ role, endedAt, table }) =>
    endedAt ? `${role} (ended ${endedAt})` : table ? `${role} (from the app’s ${table})` : role,
  );
  if (steps.length > 0) return <small>Through the role {steps.join(" → ")}</small>;
  // Any other rule's sentence says whom it is for.
  return rule && granteeOf(rule.to).kind === "user" && <small>A rule for this person</small>;
}
