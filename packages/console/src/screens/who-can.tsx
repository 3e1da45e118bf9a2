import type { ReactNode } from "react";
import type { Inputs } from "../client.ts";
import { useAdminQuery } from "../requests.ts";
import { RolePath } from "../ui/access-level.tsx";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { useCursor } from "../ui/pager.tsx";
import { Section } from "../ui/section.tsx";
import { useQuestion } from "./question-fields.tsx";

export function WhoCan(): ReactNode {
  const [question, fields] = useQuestion();
  return (
    <Section
      title="Who can?"
      about="Everyone whom the published policy allows. With no record, those who may on some."
    >
      <div className="glc-fields">{fields}</div>
      {question ? <Holders question={question} /> : <Empty>Choose a resource and an action.</Empty>}
    </Section>
  );
}

function Holders({ question }: { question: Inputs["whoCan"] }): ReactNode {
  const [after, pager] = useCursor<string>(question);
  return (
    <Loaded query={useAdminQuery("whoCan", { ...question, after }, { isExact: true })}>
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
                  {rule ? (
                    <>
                      {rule.sentence}
                      <RolePath path={path} />
                    </>
                  ) : (
                    <span className="glc-muted">Why depends on records that you cannot see.</span>
                  )}
                </div>
              </li>
            ))}
          </ul>
          {items.length > 0 && next !== null && (
            <small>There are more people to look at on the next page.</small>
          )}
          {pager("people", next)}
        </>
      )}
    </Loaded>
  );
}
