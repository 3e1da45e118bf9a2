import type { ReactNode } from "react";
import { useConsole } from "./client.ts";
import { RemoveButton } from "./remove-button.tsx";

export function UnreadableRows(): ReactNode {
  const { unreadable, canManage } = useConsole().overview;
  if (unreadable.length === 0) return null;
  return (
    <section className="glc-card glc-warning" aria-label="Unreadable rows">
      <h2>Some rows of the policy cannot be read</h2>
      <p>They grant nothing. One that could be a deny blocks all that it could have covered.</p>
      <ul className="glc-entries">
        {unreadable.map(({ id, values, problem }) => (
          <li key={id}>
            <div id={`glc-row-${id}`}>
              <code>{values.join(", ")}</code>
              <small>{problem}</small>
            </div>
            {canManage && <RemoveButton id={id} />}
          </li>
        ))}
      </ul>
    </section>
  );
}
