import type { ReactNode } from "react";
import { CHOOSE, Select, type Choice } from "../../ui/field.tsx";
import { NO_CONDITION, type RelatedClause } from "./clauses.ts";
import type { List } from "../vocabulary.ts";

interface Props {
  clause: RelatedClause;
  /** Those of the row that the line starts with. */
  lists: readonly List[];
  onChange: (clause: RelatedClause) => void;
}

/** What follows "it has": "some", "grants". */
export function RelatedLine({ clause, lists, onChange }: Props): ReactNode {
  const list = lists.find(({ name }) => name === clause.list);
  return (
    <>
      <Select
        aria-label="How many"
        value={clause.quantifier}
        choices={[
          ["some", "some"],
          ["none", "no"],
          ["every", "only"],
        ]}
        onChange={(it) => onChange({ ...clause, quantifier: it as RelatedClause["quantifier"] })}
      />
      <Select
        aria-label="Related records"
        required
        value={list?.name ?? ""}
        choices={[
          ...(list ? [] : [CHOOSE]),
          ...lists.map(({ name, label }): Choice => [name, label]),
        ]}
        onChange={(name) => onChange({ ...clause, list: name, where: NO_CONDITION })}
      />
      {clause.where.clauses.length > 0 && <span>where</span>}
      {list?.description && <small>{list.description}</small>}
      {clause.quantifier === "every" && <small>This also holds if there are none.</small>}
    </>
  );
}
