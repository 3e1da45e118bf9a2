"use client";

import { Button, Flex, Text } from "@radix-ui/themes";
import { CanButton } from "grantline/react";
import type { ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
import { useFeedback } from "~/client/use-feedback.ts";
import { DeleteButton } from "~/components/buttons.tsx";

const CHANGES = [
  { label: "Publish", status: "published" },
  { label: "Archive", status: "archived" },
] as const;

/** The server changes every selected post, or none and says why. */
export function BulkActions({ ids, onDone }: { ids: string[]; onDone: () => void }): ReactNode {
  const setStatus = trpc.posts.setStatus.useMutation(useFeedback("Saved"));
  const remove = trpc.posts.deleteMany.useMutation(useFeedback("Deleted"));
  return (
    <Flex role="group" aria-label="Selected posts" gap="2" align="center" ml="auto">
      <Text size="2" color="gray">
        {ids.length} selected
      </Text>
      {CHANGES.map(({ label, status }) => (
        <CanButton
          key={status}
          action="edit"
          resource="posts"
          some
          field="status"
          as={Button}
          variant="soft"
          onClick={() => setStatus.mutate({ ids, status }, { onSuccess: onDone })}
        >
          {label}
        </CanButton>
      ))}
      <CanButton
        action="delete"
        resource="posts"
        some
        as={DeleteButton}
        what={ids.length === 1 ? "this post" : `these ${ids.length} posts`}
        onConfirm={() => remove.mutate({ ids }, { onSuccess: onDone })}
      />
    </Flex>
  );
}
