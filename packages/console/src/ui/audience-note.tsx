import type { ReactNode } from "react";
import { useConsole } from "../context.ts";
import { audienceInWords, type Audience } from "../grantees.ts";

/** Says who is in an audience, as a warning if that is more than the members. */
export function AudienceNote({ audience }: { audience: Audience }): ReactNode {
  const { overview, tenantNoun } = useConsole();
  return (
    <small className={audience === "members" ? undefined : "glc-caution"}>
      {audienceInWords(audience, overview.catalog.hasTenants ? tenantNoun : undefined)}
    </small>
  );
}
