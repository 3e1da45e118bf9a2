"use client";

import type { Outputs } from "@app/api";
import type { KeyScope } from "@app/authz";
import { Badge, Button, Card, Flex, Heading, Text } from "@radix-ui/themes";
import { CanButton } from "grantline/react";
import type { ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
import { useFeedback } from "~/client/use-feedback.ts";
import { formatDay } from "~/lib/format.ts";
import { SCOPE_LABELS } from "./scope-labels.ts";

type ApiKey = Outputs["apiKeys"]["list"][number];

export function KeyList({ keys }: { keys: ApiKey[] }): ReactNode {
  return (
    <Card size="3">
      <Heading as="h2" size="4" mb="3">
        Your keys
      </Heading>
      {keys.length === 0 ? (
        <Text as="p" size="2" color="gray">
          You have no key in this workspace.
        </Text>
      ) : (
        <Flex role="list" direction="column" gap="4">
          {keys.map((it) => (
            <KeyItem key={it.id} apiKey={it} />
          ))}
        </Flex>
      )}
    </Card>
  );
}

function KeyItem({ apiKey }: { apiKey: ApiKey }): ReactNode {
  const { id, name, scopes, createdAt } = apiKey;
  const revoke = trpc.apiKeys.revoke.useMutation(useFeedback("Key revoked"));
  return (
    <Flex role="listitem" justify="between" align="center" gap="3">
      <Flex direction="column" gap="1" minWidth="0">
        <Flex align="center" wrap="wrap" gap="2">
          <Text size="2" weight="bold" className="prose">
            {name}
          </Text>
          {scopes.map((scope) => (
            <Badge key={scope} color="gray" highContrast>
              {SCOPE_LABELS[scope as KeyScope] ?? scope}
            </Badge>
          ))}
        </Flex>
        <Text size="1" color="gray">
          Created {formatDay(createdAt)}. In the audit log it is {id}.
        </Text>
      </Flex>
      <CanButton
        action="delete"
        resource="apiKeys"
        record={apiKey}
        as={Button}
        size="1"
        variant="soft"
        color="red"
        aria-label={`Revoke ${name}`}
        loading={revoke.isPending}
        onClick={() => revoke.mutate({ id })}
      >
        Revoke
      </CanButton>
    </Flex>
  );
}
