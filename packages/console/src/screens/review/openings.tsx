import { useId, type ReactNode } from "react";
import type { Outputs } from "../../client.ts";
import { useConsole } from "../../context.ts";
import { TenantBadge } from "../../ui/entry.tsx";

type Opening = NonNullable<NonNullable<Outputs["review"]["impact"]>["openings"]>[number];

/** What a draft gives to people from outside. Nothing else in a review is as loud. */
export function OpeningsWarning({ openings }: { openings: Opening[] }): ReactNode {
  const id = useId();
  const { overview, tenantNoun } = useConsole();
  const gains = openings.filter(({ isGain }) => isGain);
  if (gains.length === 0) return null;
  return (
    <section aria-labelledby={id} className="glc-openings">
      <h2 id={id}>
        <span aria-hidden>⚠ </span>This lets in people from outside
      </h2>
      <OpeningList openings={gains} />
      <p>
        They need no role
        {overview.catalog.hasTenants && `, and no invitation to the ${tenantNoun}`}. Publish only if
        you mean this.
      </p>
    </section>
  );
}

export function OpeningList({ openings }: { openings: Opening[] }): ReactNode {
  return (
    <ul>
      {openings.map(({ text, tenant }, index) => (
        <li key={index}>
          {text}. <TenantBadge tenant={tenant} />
        </li>
      ))}
    </ul>
  );
}
