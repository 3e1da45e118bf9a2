import type { ReactNode } from "react";
import type { Outputs } from "../client.ts";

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

/** The roles through which a person has a rule. */
export function RolePath({ path }: { path: Outputs["why"]["rules"][number]["path"] }): ReactNode {
  const steps = path.map(({ role, endedAt, table }) =>
    endedAt ? `${role} (ended ${endedAt})` : table ? `${role} (from the app’s ${table})` : role,
  );
  return (
    <small>
      {steps.length > 0 ? `Through the role ${steps.join(" → ")}` : "A rule for this person"}
    </small>
  );
}
