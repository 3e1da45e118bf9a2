import { tenantKey, userIdIn } from "../core/catalog/keys.ts";
import type { DisputedDecision } from "../server/second-opinion/disagreement.ts";
import type { SecondOpinionStatus } from "../server/second-opinion/second-opinion.ts";
import { tallyOf, type Counts } from "../server/second-opinion/tally.ts";
import type { AdminRequest } from "./admin-request.ts";

/** What this server's second opinions found: in this tenant, or for a viewer of all in every one. */
export interface ReportedOpinions extends SecondOpinionStatus {
  counts: Counts;
  /** The latest ones. Each has its caller's name. */
  disputed: (DisputedDecision & { name: string })[];
}

export async function reportOpinions(admin: AdminRequest): Promise<ReportedOpinions> {
  const tally = tallyOf(admin.view.head);
  const seesAll = admin.mayEverywhere("view");
  const counts = { ...(seesAll ? tally.total : tally.of(admin.tenant)) };
  const shown = tally.disputed.filter(
    ({ tenant }) => seesAll || tenantKey(tenant) === admin.tenant,
  );
  const idOf = ({ caller }: DisputedDecision): string => userIdIn(caller) ?? "";
  const nameOf = await admin.namesOf(shown.filter(({ isMember }) => isMember).map(idOf));
  return {
    ...(await admin.runtime.secondOpinion.status(counts)),
    counts,
    disputed: shown.map((it) => ({ ...it, name: nameOf(idOf(it)) })),
  };
}
