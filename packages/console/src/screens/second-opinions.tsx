import type { ReactNode } from "react";
import type { Outputs } from "../client.ts";
import { useLabels } from "../labels.ts";
import { timeInWords } from "../times.ts";
import { Badge } from "../ui/entry.tsx";
import { Empty } from "../ui/loaded.tsx";
import { Section } from "../ui/section.tsx";

type Opinions = Outputs["health"]["secondOpinion"];

const NOT_RUNNING: Record<Exclude<Opinions["state"], "on">, string> = {
  off: "It is switched off on this server.",
  "no-adapter": "It needs the package casbin-prisma-adapter. Pass this on to a developer.",
};

const SKIPS = [
  ["relatedRows", "decided by related records"],
  ["outsideRules", "denied by a limit outside the rules"],
  ["revisionMoved", "made just before the policy changed"],
  ["tooLarge", "on too many rules"],
  ["failed", "met an error"],
] as const;

const number = (count: number): string => count.toLocaleString("en");

export function SecondOpinions({
  opinions,
  onRefresh,
}: {
  opinions: Opinions;
  onRefresh: () => void;
}): ReactNode {
  const { state } = opinions;
  return (
    <Section
      title="Second opinion"
      about="Casbin decides a sample of real decisions again, from the stored rules. These are this server’s, since it started."
      tools={
        state === "on" && (
          <button type="button" onClick={onRefresh}>
            Refresh
          </button>
        )
      }
    >
      {state === "on" ? <Findings {...opinions} /> : <Empty>{NOT_RUNNING[state]}</Empty>}
    </Section>
  );
}

function Findings({ compared, disagreed, skipped, counts, disputed }: Opinions): ReactNode {
  const reasons = SKIPS.filter(([reason]) => counts[reason] > 0).map(
    ([reason, words]) => `${number(counts[reason])} ${words}`,
  );
  return (
    <>
      <div className="glc-stack glc-tight">
        <p className="glc-row">
          <strong>{number(compared)} compared:</strong>
          <Badge tone="good">{number(counts.agreed)} agreed</Badge>
          {disagreed > 0 ? (
            <Badge tone="bad">{number(disagreed)} disagreed</Badge>
          ) : (
            "none disagreed"
          )}
        </p>
        <small>
          {number(skipped)} skipped{reasons.length > 0 && `: ${reasons.join(", ")}`}.
        </small>
      </div>
      {disputed.length > 0 && (
        <div role="group" aria-label="Disagreements" className="glc-stack glc-tight">
          <div>
            <h3>Disagreements</h3>
            <small>Pass these on to a developer. The server’s error log has more on each.</small>
          </div>
          <ul className="glc-entries">
            {disputed.map((it, index) => (
              <Disputed key={index} {...it} />
            ))}
          </ul>
        </div>
      )}
    </>
  );
}

function Disputed(decision: Opinions["disputed"][number]): ReactNode {
  const { name, allowed, resource, action, record, field, tenant, differingRows } = decision;
  const labels = useLabels();
  const details = [
    timeInWords(new Date(decision.at).toISOString()),
    tenant && `in ${tenant}`,
    record && `record ${record}`,
    field && `the field ${labels.field(resource, field).label}`,
    `revision ${decision.revision}`,
    `request ${decision.requestId}`,
  ];
  return (
    <li>
      <div className="glc-sentence">
        {name} was {allowed ? "allowed" : "not allowed"} to {labels.access(resource, action)}.
        Casbin would have {allowed ? "denied" : "allowed"} it.
        <small>{details.filter(Boolean).join(", ")}</small>
        {differingRows.length > 0 && (
          <small>Stored rows that the server had otherwise: {differingRows.join(", ")}.</small>
        )}
      </div>
    </li>
  );
}
