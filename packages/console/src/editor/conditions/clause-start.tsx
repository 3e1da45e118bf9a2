import type { ReactNode } from "react";
import { CHOOSE, Select, type Choice } from "../../ui/field.tsx";
import { NEW_CLAUSE, NO_CONDITION, operatorsFor, type Clause } from "./clauses.ts";
import type { Vocabulary } from "../vocabulary.ts";

interface Props {
  clause: Clause;
  vocabulary: Vocabulary;
  onChange: (clause: Clause) => void;
}

const CAN = "can";
const CANNOT = "cannot";

/** The first words of a line, which decide what kind of line it is. */
export function ClauseStart({ clause, vocabulary, onChange }: Props): ReactNode {
  const { operands, lists, abilities } = vocabulary;
  const holders = new Map(lists.map(({ holder }) => [`${holder} has`, holder]));
  const choices = [
    CHOOSE,
    ...operands.filter(({ list }) => !list).map((it): Choice => [it.name, it.label, it.group]),
    ...[...holders.keys()].map((words): Choice => [words, words, "Related records"]),
    ...(abilities.length > 0 ? [CAN, CANNOT] : []).map((word): Choice => [
      word,
      `they ${word}`,
      "What else they can do",
    ]),
  ];

  function clauseFor(start: string): Clause {
    if (start === CAN || start === CANNOT) {
      const ability = clause.kind === "ability" ? clause.ability : "";
      return { kind: "ability", isNegated: start === CANNOT, ability };
    }
    const list = lists.find(({ holder }) => holder === holders.get(start));
    if (list) return { kind: "related", quantifier: "some", list: list.name, where: NO_CONDITION };
    const left = operands.find(({ name }) => name === start);
    return left ? { ...NEW_CLAUSE, left: start, operator: operatorsFor(left)[0]![0] } : NEW_CLAUSE;
  }

  const start = startOf(clause, vocabulary);
  return (
    <Select
      aria-label="Attribute"
      required
      value={choices.some(([value]) => value === start) ? start : ""}
      choices={choices}
      onChange={(next) => onChange(clauseFor(next))}
    />
  );
}

function startOf(clause: Clause, { lists }: Vocabulary): string {
  if (clause.kind === "comparison") return clause.left;
  if (clause.kind === "ability") return clause.isNegated ? CANNOT : CAN;
  const list = lists.find(({ name }) => name === clause.list);
  return list ? `${list.holder} has` : "";
}
