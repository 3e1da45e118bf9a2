import type { ListedRule } from "grantline";
import type { ReactNode } from "react";
import { useConsole } from "./client.ts";
import { EntryList } from "./entry-list.tsx";

function whatOf({ action, resource, record, fields }: ListedRule): string {
  const things = resource === "*" ? "everything" : resource;
  const target = record === undefined ? things : `record ${record} of ${things}`;
  if (action === "*") return resource === "*" ? "do anything" : `do anything with ${target}`;
  return fields
    ? `${action} ${target}: only ${fields.join(", ") || "the record as a whole"}`
    : `${action} ${target}`;
}

export function RuleList(): ReactNode {
  const { client } = useConsole();
  return (
    <EntryList title="Rules" load={(input) => client.rules.query(input)}>
      {(rule, nameOf) => (
        <>
          <strong>{nameOf(rule.to)}</strong>{" "}
          <span className={`glc-${rule.effect}`}>{rule.effect === "allow" ? "can" : "cannot"}</span>{" "}
          {whatOf(rule)}
          {rule.when && (
            <small>
              When <code>{rule.when}</code>
            </small>
          )}
          {rule.reason && <small>“{rule.reason}”</small>}
        </>
      )}
    </EntryList>
  );
}
