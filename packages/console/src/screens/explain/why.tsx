import type { ReactNode } from "react";
import { useCaller } from "../../caller/caller-fields.tsx";
import type { Caller, Inputs, Outputs } from "../../client.ts";
import { useConsole } from "../../context.ts";
import { useCallerQuery } from "../../requests.ts";
import { RolePath } from "../../ui/access-level.tsx";
import { Badge, Sentence } from "../../ui/entry.tsx";
import { Empty, Loaded } from "../../ui/loaded.tsx";
import { Section } from "../../ui/section.tsx";
import { counted } from "../../words.ts";
import { Chain } from "./chain.tsx";
import { useQuestion } from "./question-fields.tsx";

type Explanation = Outputs["why"];

export function Why(): ReactNode {
  const { caller, fields: callerFields, extras } = useCaller();
  const [asked, fields] = useQuestion();
  return (
    <Section
      title="Why?"
      about="What the published policy decides for one caller, and which rule decides it."
    >
      <div className="glc-fields glc-thirds">
        {callerFields}
        {fields}
      </div>
      {extras}
      {caller && asked ? (
        <Answer question={{ ...asked, ...caller }} />
      ) : (
        <Empty>Choose a caller, a resource and an action.</Empty>
      )}
    </Section>
  );
}

function Answer({ question }: { question: Inputs["why"] & Caller }): ReactNode {
  const { tenantNoun } = useConsole();
  return (
    <Loaded query={useCallerQuery("why", question)}>
      {(answer) => (
        <>
          <output className={`glc-callout glc-is-${answer.allowed ? "good" : "bad"}`}>
            <strong>{verdictOf(answer)}</strong> {remarkOn(answer, question, tenantNoun)}
          </output>
          <ul className="glc-entries">
            {answer.rules.map((rule, index) => (
              <RuleOutcome key={index} rule={rule} decides={rule.entry.id === answer.decidedBy} />
            ))}
          </ul>
          {answer.moreRules > 0 && <small>And {counted(answer.moreRules, "more rule")}.</small>}
        </>
      )}
    </Loaded>
  );
}

function verdictOf({ allowed, isAboutSome }: Explanation): string {
  if (isAboutSome) return allowed ? "Allowed on some records." : "Denied on every record.";
  return allowed ? "Allowed." : "Denied.";
}

function remarkOn(answer: Explanation, { visitor }: Caller, tenantNoun: string): string {
  const isOutsider = !answer.isMember && !visitor;
  if (answer.isOutOfScope) return "The scopes do not cover it, whatever the rules say.";
  if (answer.isPartlyHidden && (!isOutsider || answer.rules.length > 0))
    return "Some rules read records that you cannot see, so how they came out is not shown.";
  if (answer.allowed) return answer.isAboutSome ? "Choose a record for a firm answer." : "";
  if (isOutsider) return `They are not a member of this ${tenantNoun}.`;
  return `${causeOfDenial(answer)} The message is: “${answer.reason}”`;
}

function causeOfDenial({ code, decidedBy }: Explanation): string {
  if (code === "decider") return "The rules allow it, and an outside check does not.";
  return decidedBy === null ? "No rule allows it." : "A rule denies it.";
}

function RuleOutcome({
  rule: { entry, path, applies, parts },
  decides,
}: {
  rule: Explanation["rules"][number];
  decides: boolean;
}): ReactNode {
  const tone = entry.rule?.effect === "deny" ? "bad" : "good";
  const bearing = applies === null ? "May apply" : applies ? "Applies" : "Does not apply";
  return (
    <li>
      <Badge tone={decides ? tone : undefined}>{decides ? "Decides" : bearing}</Badge>
      <Sentence entry={entry}>
        <RolePath entry={entry} path={path} />
        <ul className="glc-parts">
          {parts.map(({ text, holds, found, chain }) => (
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
              {chain && <Chain chain={chain} />}
            </li>
          ))}
        </ul>
      </Sentence>
    </li>
  );
}
