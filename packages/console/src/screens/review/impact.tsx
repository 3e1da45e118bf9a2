import { useState, type ReactNode } from "react";
import type { Outputs } from "../../client.ts";
import { Badge, TenantBadge } from "../../ui/entry.tsx";
import { counted } from "../../words.ts";
import { OpeningList } from "./openings.tsx";

type Report = NonNullable<Outputs["review"]["impact"]>;
type Group = Report["groups"][number];

const NAMED_AT_FIRST = 5;

export function Impact({ impact }: { impact: Report }): ReactNode {
  const { affected, unexamined, openings = [] } = impact;
  const losses = openings.filter(({ isGain }) => !isGain);
  if (affected + unexamined + openings.length === 0) {
    return (
      <p className="glc-callout">
        This has no effect: nobody gains or loses anything. Either a deny still wins, or other rules
        already say so, or nobody has these roles yet.
      </p>
    );
  }
  return (
    <>
      {affected + unexamined > 0 ? (
        <People impact={impact} />
      ) : (
        <p>Access changes only for people from outside.</p>
      )}
      {losses.length > 0 && (
        <div className="glc-stack glc-tight">
          <h3>Closed to people from outside</h3>
          <OpeningList openings={losses} />
        </div>
      )}
    </>
  );
}

function People({ impact }: { impact: Report }): ReactNode {
  const { affected, unexamined, groups, moreGroups } = impact;
  return (
    <>
      <p>
        Access changes for {counted(affected, "person", "people")}. The counts are of today’s
        records that you can see.
      </p>
      {unexamined > 0 && (
        <p className="glc-callout glc-is-warn">
          It may also change for {counted(unexamined, "more person", "more people")}, too many to
          examine. Publish it in smaller parts to see them.
        </p>
      )}
      <ul className="glc-groups">
        {groups.map((group, index) => (
          <GroupItem key={index} group={group} />
        ))}
      </ul>
      {moreGroups > 0 && (
        <p className="glc-callout glc-is-warn">
          {counted(moreGroups, "smaller group")} of people, with other gains and losses, did not fit
          here.
        </p>
      )}
    </>
  );
}

function GroupItem({ group: { people, size, tenant, effects } }: { group: Group }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const named = isOpen ? people : people.slice(0, NAMED_AT_FIRST);
  const rest = `and ${counted(size - named.length, "other")}`;
  return (
    <li>
      <p>
        <strong>{named.map(({ name }) => name).join(", ")}</strong>{" "}
        {size > named.length &&
          (isOpen ? (
            rest
          ) : (
            <button type="button" className="glc-link" onClick={() => setOpen(true)}>
              {rest}
            </button>
          ))}{" "}
        <TenantBadge tenant={tenant} />
      </p>
      <ul>
        {effects.map((effect, index) => (
          <li key={index}>
            <Badge tone={effect.isGain ? "good" : "bad"}>{effect.isGain ? "Gain" : "Loss"}</Badge>{" "}
            {effect.text} <span className="glc-muted">{extentOf(effect, size)}</span>
          </li>
        ))}
      </ul>
    </li>
  );
}

function extentOf(
  { isLater, isTotal, records, isExact }: Group["effects"][number],
  people: number,
): string {
  if (isLater) return "(at a later time)";
  if (records === null) return isTotal ? "" : "(in some cases)";
  if (records === 0 && !isExact && !isTotal) return "(in some cases)";
  const bound = isTotal && records > 1 ? "all " : isExact ? "" : "at least ";
  const whose = people > 1 && !isTotal ? " among them" : "";
  return `(${bound}${counted(records, "record")}${whose})`;
}
