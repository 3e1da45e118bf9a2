"use client";

import type { Outputs } from "@app/api";
import { TextField } from "@radix-ui/themes";
import type { ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
import { RecordField, RecordForm } from "~/components/record-form.tsx";

export function UserForm({ user }: { user?: Outputs["users"]["show"] }): ReactNode {
  const create = trpc.users.create.useMutation();
  const edit = trpc.users.edit.useMutation();
  const of = { resource: "users", record: user } as const;

  async function save({
    name,
    email,
    department,
    account,
    password,
  }: Partial<Record<string, string>>): Promise<string> {
    const data = {
      department: department?.trim() === "" ? null : department,
      disabled: account === undefined ? undefined : account === "disabled",
      password: password || undefined,
    };
    if (!user)
      return (await create.mutateAsync({ ...data, name: name ?? "", email: email ?? "" })).id;
    await edit.mutateAsync({ ...data, name, email, id: user.id });
    return user.id;
  }

  const passwordHint = user
    ? "Leave it empty to keep the present one."
    : "Leave it empty for someone who uses single sign-on.";
  return (
    <RecordForm resource="users" id={user?.id} save={save}>
      <RecordField {...of} field="name" label="Name">
        {(control) => (
          <TextField.Root
            {...control}
            name="name"
            defaultValue={user?.name}
            required
            maxLength={200}
          />
        )}
      </RecordField>
      <RecordField {...of} field="email" label="Email">
        {(control) => (
          <TextField.Root
            {...control}
            name="email"
            type="email"
            autoComplete="off"
            defaultValue={user?.email}
            required
          />
        )}
      </RecordField>
      <RecordField {...of} field="department" label="Department">
        {(control) => (
          <TextField.Root
            {...control}
            name="department"
            defaultValue={user?.department ?? ""}
            maxLength={200}
          />
        )}
      </RecordField>
      <RecordField
        {...of}
        field="email"
        label="Password"
        hint={`12 characters or more. ${passwordHint}`}
      >
        {(control) => (
          <TextField.Root
            {...control}
            name="password"
            type="password"
            autoComplete="new-password"
            minLength={12}
          />
        )}
      </RecordField>
      <RecordField
        {...of}
        field="disabled"
        label="Account"
        hint="Roles are given on the Access page."
      >
        {(control) => (
          <select
            {...control}
            name="account"
            className="select"
            defaultValue={user?.disabled ? "disabled" : "active"}
          >
            <option value="active">Active</option>
            <option value="disabled">Disabled</option>
          </select>
        )}
      </RecordField>
    </RecordForm>
  );
}
