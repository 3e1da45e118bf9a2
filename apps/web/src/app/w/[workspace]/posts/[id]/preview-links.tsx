"use client";

import type { Outputs } from "@app/api";
import { Button, Card, Flex, Grid, Heading, Separator, Text, TextField } from "@radix-ui/themes";
import { Can, CanButton } from "grantline/react";
import type { ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
import { useFeedback } from "~/client/use-feedback.ts";
import { Field, Form } from "~/components/form.tsx";
import { Refusal } from "~/components/refusal.tsx";
import { ShownOnce } from "~/components/shown-once.tsx";
import { formatDay } from "~/lib/format.ts";
import { previewPath } from "~/lib/workspace.ts";
import type { Post } from "../status.tsx";

type PreviewLink = Outputs["previewLinks"]["list"][number];

export function PreviewLinks({ post, links }: { post: Post; links: PreviewLink[] }): ReactNode {
  const isDraft = post.status === "draft";
  if (!isDraft && links.length === 0) return null;
  return (
    <Card size="3" asChild>
      <section aria-labelledby="preview-links">
        <Heading as="h2" size="4" id="preview-links">
          Preview links
        </Heading>
        <Text as="p" size="2" color="gray" mt="1">
          Whoever has a link can read this post with no sign-in, while it is a draft.
        </Text>
        {links.length > 0 && (
          <Flex role="list" direction="column" gap="3" mt="4">
            {links.map((link) => (
              <LinkItem key={link.id} link={link} />
            ))}
          </Flex>
        )}
        {isDraft && (
          <>
            <Separator size="4" my="4" />
            <Can
              action="create"
              resource="previewLinks"
              some
              fallback={(it) => <Refusal decision={it} />}
            >
              <NewLink post={post} />
            </Can>
          </>
        )}
      </section>
    </Card>
  );
}

function LinkItem({ link }: { link: PreviewLink }): ReactNode {
  const revoke = trpc.previewLinks.revoke.useMutation(useFeedback("Link revoked"));
  return (
    <Flex role="listitem" justify="between" align="center" gap="3">
      <Text size="2" className="prose">
        <strong>{link.label}</strong>, {link.hasExpired ? "expired" : "until"}{" "}
        {formatDay(link.expiresAt)}
      </Text>
      <CanButton
        action="delete"
        resource="previewLinks"
        record={link}
        as={Button}
        size="1"
        variant="soft"
        color="red"
        aria-label={`Revoke ${link.label}`}
        loading={revoke.isPending}
        onClick={() => revoke.mutate({ id: link.id })}
      >
        Revoke
      </CanButton>
    </Flex>
  );
}

function NewLink({ post }: { post: Post }): ReactNode {
  const { onSuccess } = useFeedback("Link created");
  const create = trpc.previewLinks.create.useMutation({ onSuccess, gcTime: 0 });
  if (create.data) {
    const url = location.origin + previewPath(post.workspaceId, post.id, create.data.token);
    return <ShownOnce label="Your new link" secret={url} onDone={create.reset} />;
  }
  return (
    <Form
      submit="Create link"
      pending={create.isPending}
      error={create.error?.message}
      onSubmit={({ label = "", days }) =>
        create.mutate({ postId: post.id, label, days: Number(days) })
      }
    >
      <Grid columns={{ initial: "1", xs: "2" }} gap="3">
        <Field label="Who it is for">
          {(control) => <TextField.Root {...control} name="label" required maxLength={200} />}
        </Field>
        <Field label="Expires in">
          {(control) => (
            <select {...control} name="days" className="select" defaultValue="7">
              <option value="1">1 day</option>
              <option value="7">7 days</option>
              <option value="30">30 days</option>
            </select>
          )}
        </Field>
      </Grid>
    </Form>
  );
}
