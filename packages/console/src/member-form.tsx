import type { Change } from "grantline";
import type { ReactNode } from "react";
import { ChangeForm, UntilField, WhereField, type Answers } from "./change-form.tsx";
import { GranteePicker } from "./pickers.tsx";

function toChange({ text, grantee, scope }: Answers): Change {
  return {
    type: "addMember",
    membership: { member: grantee(), role: text("role") ?? "", ...scope() },
  };
}

export function MemberForm(): ReactNode {
  return (
    <ChangeForm title="Add a member to a role" submit="Add member" toChange={toChange}>
      <GranteePicker label="Member" name="who" people="first" />
      <GranteePicker label="Role" name="role" />
      <WhereField />
      <UntilField />
    </ChangeForm>
  );
}
