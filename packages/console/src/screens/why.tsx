import { useState, type ReactNode } from "react";
import type { Inputs, Outputs } from "../client.ts";
import { useConsole } from "../context.ts";
import { useAdminQuery } from "../requests.ts";
import type { Option } from "../ui/combobox.tsx";
import { Badge, Sentence } from "../ui/entry.tsx";
import { Empty, Loaded } from "../ui/loaded.tsx";
import { PersonPicker } from "../ui/pickers.tsx";
import { Section } from "../ui/section.tsx";
import { RolePath } from "../ui/standing.tsx";
import { counted } from "../words.ts";
import { useInquiry } from "./inquiry-fields.tsx";

type Explanation = Outputs["why"];

export function Why(): ReactNode {
  const [person, setPerson] = useState<Option | null>(null);
  const [inquiry, fields] = useInquiry();
  return (
    <Section
      title="Why?"
      about="What the published policy decides for one person, and which rule decides it."
    >
      <div className="glc-fields">
        <PersonPicker label="Person" value={person} onChange={setPerson} />
        {fields}
      </div>
      {person && inquiry ? (
        <Answer question={{ ...inquiry, user: person.id }} />
      ) : (
        <Empty>Choose a person, a resource and an action.</Empty>
      )}
    </Section>
  );
}

function Answer({ question }: { question: Inputs["why"] }): ReactNode {
  const { tenantNoun } = useConsole();
  return (
    <Loaded query={useAdminQuery("why", question, { isExact: true })}>
      {({ allowed, code, isAboutSome, isMember, reason, rules, decidedBy, moreRules }) => (
        <>
          <output className={`glc-callout glc-is-${allowed ? "good" : "bad"}`}>
            <strong>
              {allowed
                ? isAboutSome
                  ? "Allowed on some records."
                  : "Allowed."
                : isAboutSome
                  ? "Denied on every record."
                  : "Denied."}
            </strong>{" "}
            {allowed
              ? isAboutSome && "Choose a record for a firm answer."
              : !isMember
                ? `They are not a member of this ${tenantNoun}.`
                : `${code === "decider" ? "The rules allow it, and an outside check does not." : decidedBy === null ? "No rule allows it." : "A rule denies it."} The message is: “${reason}”`}
          </output>
          <ul className="glc-entries">
            {rules.map((rule, index) => (
              <RuleOutcome key={index} rule={rule} decides={rule.entry.id === decidedBy} />
            ))}
          </ul>
          {moreRules > 0 && <small>And {counted(moreRules, "more rule")}.</small>}
        </>
      )}
    </Loaded>
  );
}

function RuleOutcome({
  rule: { entry, path, applies, parts },
  decides,
}: {
  rule: Explanation["rules"][number];
  decides: boolean;
}): ReactNode {
  const tone = entry.rule?.effect === "deny" ? "bad" : "good";
  return (
    <li>
      <Badge tone={decides ? tone : undefined}>
        {decides
          ? "Decides"
          : applies === null
            ? "May apply"
            : applies
              ? "Applies"
              : "Does not apply"}
      </Badge>
      <Sentence entry={entry}>
        <RolePath path={path} />
        <ul className="glc-parts">
          {parts.map(({ text, holds, found }) => (
            <li key={text}>
              <strong
                className={
                  holds === null ? "glc-muted" : holds ? "glc-is-allowed" : "glc-is-denied"
                }
              >
                {holds === null ? "Not known:" : holds ? "Holds:" : "Fails:"}
              </strong>{" "}
              {text}{" "}
              {holds === false && found.length > 0 && (
                <span className="glc-muted">(here, {found.join(" and ")})</span>
              )}
            </li>
          ))}
        </ul>
      </Sentence>
    </li>
  );
}
