"use client";

import type { Outputs } from "@app/api";
import { Avatar, Button, DropdownMenu, Text } from "@radix-ui/themes";
import { ChevronsUpDown, UserRound } from "lucide-react";
import { signOut } from "next-auth/react";
import { useTheme } from "next-themes";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWorkspace } from "~/client/workspace.ts";
import { pathIn } from "~/lib/workspace.ts";

type Me = Outputs["session"]["me"];

export function WorkspaceSwitcher({ workspaces }: Pick<Me, "workspaces">): ReactNode {
  const { id: current } = useWorkspace();
  const router = useRouter();
  if (workspaces.length === 0) return null;
  const name = workspaces.find(({ id }) => id === current)?.name ?? "Choose a workspace";
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>
        <Button
          variant="surface"
          color="gray"
          highContrast
          aria-label={`Workspace: ${name}`}
          className="shrinks"
        >
          <Text truncate>{name}</Text> <ChevronsUpDown size={14} />
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content>
        <DropdownMenu.RadioGroup value={current} onValueChange={(id) => router.push(pathIn(id))}>
          {workspaces.map(({ id, name }) => (
            <DropdownMenu.RadioItem key={id} value={id}>
              {name}
            </DropdownMenu.RadioItem>
          ))}
        </DropdownMenu.RadioGroup>
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

async function leave(): Promise<void> {
  await signOut({ redirect: false });
  // A full page load, which drops the snapshot and every cached record.
  location.replace("/sign-in");
}

export function AccountMenu({ me }: { me: Me }): ReactNode {
  const { theme, setTheme } = useTheme();
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>
        <Button
          variant="ghost"
          color="gray"
          highContrast
          aria-label={`Account: ${me.name}`}
          className="account"
        >
          <Avatar
            size="1"
            radius="full"
            variant="solid"
            color="indigo"
            fallback={<UserRound size={14} />}
          />
          <span className="wide-only">{me.name}</span>
          <DropdownMenu.TriggerIcon />
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content align="end">
        <DropdownMenu.Label>{me.email}</DropdownMenu.Label>
        <DropdownMenu.Separator />
        <DropdownMenu.RadioGroup value={theme} onValueChange={setTheme}>
          <DropdownMenu.RadioItem value="light">Light</DropdownMenu.RadioItem>
          <DropdownMenu.RadioItem value="dark">Dark</DropdownMenu.RadioItem>
          <DropdownMenu.RadioItem value="system">As the system</DropdownMenu.RadioItem>
        </DropdownMenu.RadioGroup>
        <DropdownMenu.Separator />
        <DropdownMenu.Item onSelect={() => void leave()}>Sign out</DropdownMenu.Item>
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
