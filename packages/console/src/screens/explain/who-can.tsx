import type { ReactNode } from "react";
import type { Entry, Inputs, Outputs } from "../../client.ts";
import { useAdminQuery } from "../../requests.ts";
import { RolePath } from "../../ui/access-level.tsx";
import { Sentence } from "../../ui/entry.tsx";
import { Empty, Loaded } from "../../ui/loaded.tsx";
import { useCursor } from "../../ui/pager.tsx";
import { Section } from "../../ui/section.tsx";
import { useQuestion } from "./question-fields.tsx";

type Holder = Outputs["whoCan"]["items"][number];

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
      {({ items, next, openTo, services }) => (
        <>
          {openTo && <OpenTo entries={openTo} />}
          {items.length === 0 && !(services && next === null) && (
            <Empty>
              {next !== null
                ? "Nobody so far. There are more people to look at on the next page."
                : after || openTo
                  ? "Nobody else."
                  : "Nobody."}
            </Empty>
          )}
          <ul className="glc-entries">
            {items.map((holder) => (
              <HolderItem key={holder.id} holder={holder} />
            ))}
          </ul>
          <ul className="glc-entries">
            {services?.items.map((holder) => (
              <HolderItem key={holder.id} holder={holder} />
            ))}
          </ul>
          {services?.hasMore && <small>There are more service accounts than can be listed.</small>}
          {items.length > 0 && next !== null && (
            <small>There are more people to look at on the next page.</small>
          )}
          {pager("people", next)}
        </>
      )}
    </Loaded>
  );
}

function HolderItem({ holder: { name, path, rule } }: { holder: Holder }): ReactNode {
  return (
    <li>
      <strong className="glc-name">{name}</strong>
      <div className="glc-sentence">
        {rule ? (
          <>
            {rule.sentence}
            <RolePath entry={rule} path={path} />
          </>
        ) : (
          <span className="glc-muted">Why depends on records that you cannot see.</span>
        )}
      </div>
    </li>
  );
}

function OpenTo({ entries }: { entries: Entry[] }): ReactNode {
  return (
    <div className="glc-callout glc-is-warn">
      <strong>These rules can also let in people from outside, who are not listed:</strong>
      <ul className="glc-entries">
        {entries.map((entry) => (
          <li key={entry.id}>
            <Sentence entry={entry} />
          </li>
        ))}
      </ul>
    </div>
  );
}
