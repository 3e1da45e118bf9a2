import type { ReactNode } from "react";
import { Select } from "../../ui/field.tsx";
import { AbilityLine } from "./ability-line.tsx";
import { ClauseStart } from "./clause-start.tsx";
import { NEW_CLAUSE, type Clause, type Clauses } from "./clauses.ts";
import { ComparisonLine } from "./comparison-line.tsx";
import { RelatedLine } from "./related-line.tsx";
import type { Vocabulary } from "../vocabulary.ts";

interface Props {
  value: Clauses;
  vocabulary: Vocabulary;
  /** The number of the line that these are inside of, such as "2.1". */
  within?: string;
  onChange: (value: Clauses) => void;
  /** Goes beside the button that adds a line. */
  children?: ReactNode;
}

/** The builder's lines at one depth. A line about related records has lines of its own. */
export function ClauseList({ value, vocabulary, within, onChange, children }: Props): ReactNode {
  const { joiner, clauses } = value;
  const setClauses = (next: Clause[]): void => onChange({ joiner, clauses: next });
  return (
    <>
      {clauses.length > 1 && (
        <Select
          aria-label={`How the conditions ${within ? `of ${within} ` : ""}combine`}
          value={joiner}
          choices={[
            ["and", "All of these hold"],
            ["or", "Any of these holds"],
          ]}
          onChange={(next) => onChange({ clauses, joiner: next === "or" ? "or" : "and" })}
        />
      )}
      {clauses.map((clause, index) => (
        <Line
          key={index}
          number={`${within ? `${within}.` : ""}${index + 1}`}
          clause={clause}
          vocabulary={vocabulary}
          onChange={(next) => setClauses(clauses.with(index, next))}
          onRemove={() => setClauses(clauses.toSpliced(index, 1))}
        />
      ))}
      <div className="glc-row">
        <button type="button" onClick={() => setClauses([...clauses, NEW_CLAUSE])}>
          Add a condition{within && ` on ${vocabulary.row}`}
        </button>
        {children}
      </div>
    </>
  );
}

interface LineProps {
  number: string;
  clause: Clause;
  vocabulary: Vocabulary;
  onChange: (clause: Clause) => void;
  onRemove: () => void;
}

function Line({ number, clause, vocabulary, onChange, onRemove }: LineProps): ReactNode {
  const { operands, lists, abilities } = vocabulary;
  const list = lists.find(({ name }) => clause.kind === "related" && name === clause.list);

  function change(next: Clause): void {
    // "Only" says nothing without a condition, so it comes with a line to fill in.
    const isBare =
      next.kind === "related" && next.quantifier === "every" && next.where.clauses.length === 0;
    onChange(isBare ? { ...next, where: { joiner: "and", clauses: [NEW_CLAUSE] } } : next);
  }

  return (
    <>
      <div role="group" aria-label={`Condition ${number}`} className="glc-clause">
        <ClauseStart clause={clause} vocabulary={vocabulary} onChange={change} />
        {clause.kind === "comparison" && (
          <ComparisonLine clause={clause} operands={operands} onChange={change} />
        )}
        {clause.kind === "ability" && (
          <AbilityLine clause={clause} abilities={abilities} onChange={change} />
        )}
        {clause.kind === "related" && list && (
          <RelatedLine
            clause={clause}
            lists={lists.filter(({ holder }) => holder === list.holder)}
            onChange={change}
          />
        )}
        <button type="button" aria-label={`Remove condition ${number}`} onClick={onRemove}>
          ✕
        </button>
      </div>
      {clause.kind === "related" && list && (
        <div className="glc-nested glc-stack glc-tight">
          <ClauseList
            value={clause.where}
            vocabulary={vocabulary.inside(list)}
            within={number}
            onChange={(where) => change({ ...clause, where })}
          />
        </div>
      )}
    </>
  );
}
