import type { ReactNode } from "react";
import { useConsole } from "./client.ts";
import { EntryList } from "./entry-list.tsx";

export function MemberList(): ReactNode {
  const { client } = useConsole();
  return (
    <EntryList title="Members" load={(input) => client.members.query(input)}>
      {({ member, role, source }, nameOf) => (
        <>
          <strong>{nameOf(member)}</strong> {"role" in member ? "inherits" : "has the role"}{" "}
          <strong>{role}</strong>
          {source && <small>Granted at sign-in by {source}</small>}
        </>
      )}
    </EntryList>
  );
}
