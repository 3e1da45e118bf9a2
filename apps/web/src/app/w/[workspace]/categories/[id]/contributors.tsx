"use client";

import type { Outputs } from "@app/api";
import { Button, Card, Flex, Heading, Separator, Text, TextField } from "@radix-ui/themes";
import { CanButton, useCanSome } from "grantline/react";
import { useState, type ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
import { useFeedback } from "~/client/use-feedback.ts";
import { RecordLink } from "~/components/buttons.tsx";
import { Field, Form } from "~/components/form.tsx";

type Contributor = Outputs["contributors"]["list"][number];

interface Props {
  category: Outputs["categories"]["show"];
  contributors: Contributor[];
}

export function Contributors({ category, contributors }: Props): ReactNode {
  const addsSome = useCanSome("create", "contributors");
  return (
    <Card size="3" className="narrow" asChild>
      <section aria-labelledby="contributors">
        <Heading as="h2" size="4" id="contributors">
          Contributors
        </Heading>
        <Text as="p" size="2" color="gray" mt="1">
          {contributors.length > 0 ? "They" : "There are none yet. A contributor"} can see and edit
          the posts in this category, and in every category below it.
        </Text>
        {contributors.length > 0 && (
          <Flex role="list" direction="column" gap="3" mt="4">
            {contributors.map((it) => (
              <ContributorItem key={it.id} contributor={it} isOwn={it.categoryId === category.id} />
            ))}
          </Flex>
        )}
        {addsSome && <AddContributor categoryId={category.id} />}
      </section>
    </Card>
  );
}

function ContributorItem({
  contributor,
  isOwn,
}: {
  contributor: Contributor;
  isOwn: boolean;
}): ReactNode {
  const { id, name, categoryId, category } = contributor;
  const remove = trpc.contributors.remove.useMutation(useFeedback(`Removed ${name}`));
  return (
    <Flex role="listitem" justify="between" align="center" gap="3" minHeight="24px">
      <Text size="2" weight="medium" className="prose">
        {name}
      </Text>
      {isOwn ? (
        <CanButton
          action="delete"
          resource="contributors"
          record={contributor}
          whenDenied="hide"
          as={Button}
          size="1"
          variant="soft"
          color="red"
          aria-label={`Remove ${name}`}
          loading={remove.isPending}
          onClick={() => remove.mutate({ id })}
        >
          Remove
        </CanButton>
      ) : (
        <Text size="2" color="gray" align="right" className="prose">
          Inherited from <RecordLink to={["categories", categoryId]}>{category?.title}</RecordLink>
        </Text>
      )}
    </Flex>
  );
}

function AddContributor({ categoryId }: { categoryId: string }): ReactNode {
  const { onSuccess } = useFeedback("Added");
  const add = trpc.contributors.add.useMutation({ onSuccess });
  const [email, setEmail] = useState("");
  return (
    <>
      <Separator size="4" my="4" />
      <Form
        submit="Add contributor"
        pending={add.isPending}
        error={add.error?.message}
        onSubmit={() => add.mutate({ categoryId, email }, { onSuccess: () => setEmail("") })}
      >
        <Field label="Email" hint="Of someone who has a role in this workspace.">
          {(control) => (
            <TextField.Root
              {...control}
              type="email"
              required
              value={email}
              onChange={({ target }) => setEmail(target.value)}
            />
          )}
        </Field>
      </Form>
    </>
  );
}
