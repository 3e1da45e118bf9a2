import type { ReactNode } from "react";
import type { Inputs } from "../client.ts";
import { useAdminQuery } from "../requests.ts";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { useCursor } from "../ui/pager.tsx";
import { Section } from "../ui/section.tsx";
import { RolePath } from "../ui/access-level.tsx";
import { useInquiry } from "./question-fields.tsx";

export function WhoCan(): ReactNode {
  const [inquiry, fields] = useInquiry();
  return (
    <Section
      title="Who can?"
      about="Everyone whom the published policy allows. With no record, those who may on some."
    >
      <div className="glc-fields">{fields}</div>
      {inquiry ? <Holders inquiry={inquiry} /> : <Empty>Choose a resource and an action.</Empty>}
    </Section>
  );
}

function Holders({ inquiry }: { inquiry: Inputs["whoCan"] }): ReactNode {
  const [after, pager] = useCursor<string>(inquiry);
  return (
    <Loaded query={useAdminQuery("whoCan", { ...inquiry, after }, { isExact: true })}>
      {({ items, next }) => (
        <>
          {items.length === 0 && (
            <Empty>
              {next !== null
                ? "Nobody so far. There are more people to look at on the next page."
                : after
                  ? "Nobody else."
                  : "Nobody."}
            </Empty>
          )}
          <ul className="glc-entries">
            {items.map(({ id, name, path, rule }) => (
              <li key={id}>
                <strong className="glc-name">{name}</strong>
                <div className="glc-sentence">
                  {rule.sentence}
                  <RolePath path={path} />
                </div>
              </li>
            ))}
          </ul>
          {pager("people", next)}
        </>
      )}
    </Loaded>
  );
}
