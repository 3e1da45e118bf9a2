import type { ReactNode } from "react";
import { CHOOSE, Select, type Choice } from "../../ui/field.tsx";
import type { AbilityClause } from "./clauses.ts";
import type { Ability } from "../vocabulary.ts";

interface Props {
  clause: AbilityClause;
  abilities: readonly Ability[];
  onChange: (clause: AbilityClause) => void;
}

/** What follows "they can": "edit its category". */
export function AbilityLine({ clause, abilities, onChange }: Props): ReactNode {
  const ability = abilities.find(({ name }) => name === clause.ability);
  return (
    <>
      <Select
        aria-label="Do what"
        required
        value={ability?.name ?? ""}
        choices={[CHOOSE, ...abilities.map((it): Choice => [it.name, it.label, it.group])]}
        onChange={(name) => onChange({ ...clause, ability: name })}
      />
      {ability?.description && <small>{ability.description}</small>}
    </>
  );
}
