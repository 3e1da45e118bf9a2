"use client";

import {
  Button,
  Dialog,
  Flex,
  Grid,
  Separator,
  Spinner,
  Text,
  TextField,
  type ButtonProps,
} from "@radix-ui/themes";
import { useCan } from "grantline/react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { trpc } from "~/client/trpc.ts";
import { useWorkspace } from "~/client/workspace.ts";
import { Field, Form, Problem } from "~/components/form.tsx";
import type { Post } from "../status.tsx";

export function ShareButton({ post, ...button }: ButtonProps & { post: Post }): ReactNode {
  const { href } = useWorkspace();

  async function copyLink(): Promise<void> {
    await navigator.clipboard.writeText(location.origin + href("posts", post.id));
    toast.success("Link copied");
  }

  return (
    <Dialog.Root>
      <Dialog.Trigger>
        <Button variant="surface" color="gray" highContrast {...button}>
          Share
        </Button>
      </Dialog.Trigger>
      <Dialog.Content maxWidth="520px">
        <Dialog.Title>Share this post</Dialog.Title>
        <Dialog.Description size="2" color="gray" mb="4">
          They get this one post, and no more of it than you have yourself.
        </Dialog.Description>
        <ShareForm post={post} />
        <Separator size="4" my="4" />
        <ShareList postId={post.id} />
        <Flex gap="2" justify="end" mt="4">
          <Button
            variant="surface"
            color="gray"
            highContrast
            onClick={() =>
              void copyLink().catch(() => toast.error("Copy the link from the address bar."))
            }
          >
            Copy link
          </Button>
          <Dialog.Close>
            <Button variant="soft">Done</Button>
          </Dialog.Close>
        </Flex>
      </Dialog.Content>
    </Dialog.Root>
  );
}

function ShareForm({ post }: { post: Post }): ReactNode {
  const shares = trpc.shares.list.useQuery({ postId: post.id });
  const add = trpc.shares.add.useMutation({ onSettled: () => shares.refetch() });
  const mayEdit = useCan("edit", "posts", post);
  const [role, setRole] = useState("");

  function submit({ email = "", level, day }: Partial<Record<string, string>>): void {
    const until = day ? new Date(`${day}T23:59:59.999`) : undefined;
    add.mutate({
      postId: post.id,
      to: role ? { role } : { email },
      canEdit: level === "edit",
      until,
    });
  }

  return (
    <Form submit="Share" pending={add.isPending} error={add.error?.message} onSubmit={submit}>
      <Grid columns={{ initial: "1", xs: "2" }} gap="3">
        <Field label="With">
          {(control) => (
            <select
              {...control}
              className="select"
              value={role}
              onChange={({ target }) => setRole(target.value)}
            >
              <option value="">One person</option>
              {shares.data?.roles.map((name) => (
                <option key={name} value={name}>
                  Every {name}
                </option>
              ))}
            </select>
          )}
        </Field>
        {!role && (
          <Field label="Email">
            {(control) => <TextField.Root {...control} name="email" type="email" required />}
          </Field>
        )}
        <Field label="Access">
          {(control) => (
            <select {...control} name="level" className="select">
              <option value="show">Can view</option>
              {mayEdit && <option value="edit">Can view and edit</option>}
            </select>
          )}
        </Field>
        <Field label="Until" hint="Optional. To the end of that day.">
          {(control) => <TextField.Root {...control} name="day" type="date" max="9999-12-30" />}
        </Field>
      </Grid>
    </Form>
  );
}

function ShareList({ postId }: { postId: string }): ReactNode {
  const { data, error, refetch, dataUpdatedAt } = trpc.shares.list.useQuery({ postId });
  const remove = trpc.shares.remove.useMutation({
    onSettled: () => refetch(),
    onError: ({ message }) => toast.error(message),
  });
  if (error) return <Problem>{error.message}</Problem>;
  if (!data) return <Spinner />;
  if (data.items.length === 0) {
    return (
      <Text size="2" color="gray">
        This post is not shared with anyone.
      </Text>
    );
  }
  const endOf = (until: Date): string =>
    `${+until > dataUpdatedAt ? "until" : "ended"} ${until.toLocaleDateString("en-GB", { dateStyle: "medium" })}`;
  return (
    <Flex role="list" aria-label="Shared with" direction="column" gap="2">
      {data.items.map(({ shareIds, name, actions, until }) => (
        <Flex role="listitem" key={shareIds.join()} justify="between" align="center" gap="3">
          <Text size="2">
            <strong>{name}</strong> can{" "}
            {actions.map((it) => (it === "show" ? "view" : it)).join(" and ")}
            {until && `, ${endOf(new Date(until))}`}
          </Text>
          <Button
            size="1"
            variant="soft"
            color="red"
            disabled={remove.isPending}
            onClick={() => remove.mutate({ postId, shareIds })}
          >
            Remove
          </Button>
        </Flex>
      ))}
    </Flex>
  );
}
