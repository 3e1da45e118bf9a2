import type { ReactNode } from "react";
import { Field } from "../../ui/field.tsx";
import { ClauseList } from "./clause-list.tsx";
import type { Clauses } from "./clauses.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { textOf } from "./write-clauses.ts";

interface Props {
  /** Lines of the builder, or the text form. */
  value: Clauses | string;
  vocabulary: Vocabulary;
  /** The text as lines, if it is valid and the builder can show it. */
  asClauses: Clauses | undefined;
  onChange: (value: Clauses | string) => void;
}

export function ConditionEditor({ value, vocabulary, asClauses, onChange }: Props): ReactNode {
  if (typeof value === "string") {
    return (
      <div className="glc-stack glc-tight">
        <Field label="Condition" hint={textHint(vocabulary)}>
          {(control) => (
            <textarea
              {...control}
              className="glc-code"
              rows={3}
              maxLength={4_000}
              spellCheck={false}
              value={value}
              onChange={({ target }) => onChange(target.value)}
            />
          )}
        </Field>
        <div className="glc-row">
          <button
            type="button"
            className="glc-link"
            disabled={!asClauses}
            onClick={() => asClauses && onChange(asClauses)}
          >
            Use the builder
          </button>
          {!asClauses && (
            <small>The builder shows valid conditions that have only “and”, or only “or”.</small>
          )}
        </div>
      </div>
    );
  }

  const text = textOf(value, vocabulary);
  return (
    <fieldset className="glc-stack glc-tight">
      <legend>Condition</legend>
      <ClauseList value={value} vocabulary={vocabulary} onChange={onChange}>
        <button
          type="button"
          className="glc-link"
          disabled={text === undefined}
          onClick={() => onChange(text ?? "")}
        >
          Write it as text
        </button>
      </ClauseList>
    </fieldset>
  );
}

/** The text form takes the real names, which the rest of the console does not show. */
function textHint({ operands, lists }: Vocabulary): string {
  const names = (all: readonly { name: string }[]): string =>
    all.map(({ name }) => name).join(", ");
  return [
    "As in: record.status == 'draft' and not (now > date('2027-01-31T09:00+01:00')).",
    "A day with no time starts in UTC.",
    `It can read ${names(operands)}.`,
    ...(lists.length > 0
      ? [`It can ask .some(it => …), .none(…) or .every(…) of ${names(lists)}.`]
      : []),
  ].join(" ");
}
