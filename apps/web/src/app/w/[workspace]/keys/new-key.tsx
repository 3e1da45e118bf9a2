"use client";

import type { KeyScope } from "@app/authz";
import { Card, CheckboxGroup, Heading, Text, TextField } from "@radix-ui/themes";
import { Can } from "grantline/react";
import { useState, type ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
import { useFeedback } from "~/client/use-feedback.ts";
import { Field, Form } from "~/components/form.tsx";
import { Refusal } from "~/components/refusal.tsx";
import { ShownOnce } from "~/components/shown-once.tsx";
import { SCOPE_LABELS } from "./scope-labels.ts";

export function NewKey(): ReactNode {
  return (
    <Card size="3">
      <Heading as="h2" size="4" mb="3">
        New key
      </Heading>
      <Can action="create" resource="apiKeys" some fallback={(it) => <Refusal decision={it} />}>
        <KeyForm />
      </Can>
    </Card>
  );
}

const READ_ONLY: KeyScope[] = ["posts.show", "posts.list"];

function KeyForm(): ReactNode {
  const { onSuccess } = useFeedback("Key created");
  const create = trpc.apiKeys.create.useMutation({ onSuccess, gcTime: 0 });
  const [scopes, setScopes] = useState(READ_ONLY);
  // The next key must not get this one's scopes unnoticed.
  function startAgain(): void {
    setScopes(READ_ONLY);
    create.reset();
  }
  if (create.data)
    return <ShownOnce label="Your new key" secret={create.data.secret} onDone={startAgain} />;
  return (
    <Form
      submit="Create key"
      pending={create.isPending}
      error={create.error?.message}
      onSubmit={({ name = "" }) => create.mutate({ name, scopes })}
    >
      <Field label="Name" hint="What will use it, such as a nightly export.">
        {(control) => <TextField.Root {...control} name="name" required maxLength={200} />}
      </Field>
      <CheckboxGroup.Root
        aria-labelledby="scopes"
        value={scopes}
        onValueChange={(chosen) => setScopes(chosen as KeyScope[])}
      >
        <Text id="scopes" size="2" weight="medium">
          Scopes
        </Text>
        {Object.entries(SCOPE_LABELS).map(([scope, label]) => (
          // A post that a key cannot read is out of its reach, so the other scopes need this one.
          <CheckboxGroup.Item key={scope} value={scope} disabled={scope === "posts.show"}>
            {label}
          </CheckboxGroup.Item>
        ))}
      </CheckboxGroup.Root>
    </Form>
  );
}
