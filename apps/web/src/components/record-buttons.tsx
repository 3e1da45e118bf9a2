"use client";

import type { AppCatalog } from "@app/authz";
import { Flex } from "@radix-ui/themes";
import type { Masked } from "grantline";
import { CanButton } from "grantline/react";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
import { useFeedback } from "~/client/use-feedback.ts";
import { useWorkspace } from "~/client/workspace.ts";
import { DeleteButton, GoButton } from "./buttons.tsx";

type Editable = "posts" | "categories" | "users";

export function NewButton({
  resource,
  children,
}: {
  resource: Editable;
  children: ReactNode;
}): ReactNode {
  return (
    <CanButton
      action="create"
      resource={resource}
      some
      whenDenied="hide"
      as={GoButton}
      to={[resource, "new"]}
    >
      <Plus size={16} /> {children}
    </CanButton>
  );
}

type Props = { [R in Editable]: { resource: R; record: Masked<AppCatalog, R> } }[Editable] & {
  name: string;
  /** On the record's own page, which is left after a delete. Otherwise in a table's row. */
  onPage?: boolean;
};

/** Edit and Delete. One that is denied is disabled, and says why. */
export function RecordButtons({ name, onPage, ...target }: Props): ReactNode {
  const { resource, record } = target;
  const { href } = useWorkspace();
  const feedback = useFeedback("Deleted", onPage ? href(resource) : undefined);
  const remove = trpc[resource].delete.useMutation(feedback);
  const size = onPage ? "2" : "1";
  return (
    <Flex gap="2" justify="end" className="record-buttons">
      <CanButton
        action="edit"
        {...target}
        as={GoButton}
        to={[resource, record.id, "edit"]}
        size={size}
        variant="soft"
      >
        Edit
      </CanButton>
      <CanButton
        action="delete"
        {...target}
        as={DeleteButton}
        size={size}
        what={`“${name}”`}
        loading={remove.isPending}
        onConfirm={() => remove.mutate({ id: record.id })}
      />
    </Flex>
  );
}
