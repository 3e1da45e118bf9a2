"use client";

import { AlertDialog, Button, Flex, Link as StyledLink, type ButtonProps } from "@radix-ui/themes";
import { useRouter } from "next/navigation";
import { useTransition, type ReactNode } from "react";
import { useWorkspace } from "~/client/workspace.ts";
import { Link } from "./link.tsx";

/** A link to a page of this workspace. */
export function RecordLink({ to, children }: { to: string[]; children: ReactNode }): ReactNode {
  return (
    <StyledLink asChild weight="medium" color="gray" highContrast underline="hover">
      <Link href={useWorkspace().href(...to)}>{children}</Link>
    </StyledLink>
  );
}

/** Opens a page of this workspace. Unlike a link, it can be disabled. */
export function GoButton({ to, ...props }: ButtonProps & { to: string[] }): ReactNode {
  const { href } = useWorkspace();
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  return (
    <Button
      {...props}
      loading={pending}
      onClick={() => startTransition(() => router.push(href(...to)))}
    />
  );
}

interface DeleteProps extends ButtonProps {
  what: string;
  onConfirm: () => void;
}

export function DeleteButton({ what, onConfirm, ...props }: DeleteProps): ReactNode {
  return (
    <AlertDialog.Root>
      <AlertDialog.Trigger>
        <Button variant="soft" color="red" {...props}>
          Delete
        </Button>
      </AlertDialog.Trigger>
      <AlertDialog.Content maxWidth="420px">
        <AlertDialog.Title>Delete {what}?</AlertDialog.Title>
        <AlertDialog.Description size="2">This cannot be undone.</AlertDialog.Description>
        <Flex gap="2" mt="4" justify="end">
          <AlertDialog.Cancel>
            <Button variant="surface" color="gray" highContrast>
              Cancel
            </Button>
          </AlertDialog.Cancel>
          <AlertDialog.Action>
            <Button color="red" className="danger" onClick={onConfirm}>
              Delete
            </Button>
          </AlertDialog.Action>
        </Flex>
      </AlertDialog.Content>
    </AlertDialog.Root>
  );
}
