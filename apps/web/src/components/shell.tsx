"use client";

import type { Outputs } from "@app/api";
import { Flex, Spinner, Text } from "@radix-ui/themes";
import { ForbiddenBoundary } from "grantline/next/client";
import { Can } from "grantline/react";
import { House, type LucideIcon } from "lucide-react";
import { useLinkStatus } from "next/link";
import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";
import { useWorkspace } from "~/client/workspace.ts";
import { SECTIONS } from "~/lib/sections.ts";
import { Link } from "./link.tsx";
import { Logo } from "./logo.tsx";
import { AccountMenu, WorkspaceSwitcher } from "./menus.tsx";
import { Notice } from "./notice.tsx";

function forbidden(reason: string): ReactNode {
  return (
    <Notice code={403} title="You cannot open this page">
      {reason}
    </Notice>
  );
}

export function Shell({
  me,
  children,
}: {
  me: Outputs["session"]["me"];
  children: ReactNode;
}): ReactNode {
  return (
    <div className="shell">
      <a href="#content" className="skip-link">
        Skip to the content
      </a>
      <header>
        <Flex align="center" gap="2" className="brand">
          <Logo size={26} />
          <Text weight="bold">Grantline</Text>
        </Flex>
        <WorkspaceSwitcher workspaces={me.workspaces} />
        <AccountMenu me={me} />
      </header>
      <nav aria-label="Main">
        <MenuLink label="Overview" icon={House} />
        {SECTIONS.map(({ path, label, icon, needs }) => (
          <Can key={path} {...needs}>
            <MenuLink path={path} label={label} icon={icon} />
          </Can>
        ))}
      </nav>
      <main id="content">
        <ForbiddenBoundary fallback={forbidden}>{children}</ForbiddenBoundary>
      </main>
    </div>
  );
}

function MenuLink({
  path,
  label,
  icon,
}: {
  path?: string;
  label: string;
  icon: LucideIcon;
}): ReactNode {
  const { href } = useWorkspace();
  const isCurrent = useSelectedLayoutSegment() === (path ?? null);
  return (
    <Link href={path ? href(path) : href()} aria-current={isCurrent ? "page" : undefined}>
      <MenuIcon icon={icon} />
      {label}
    </Link>
  );
}

// A loading.tsx would send status 200 before the guard had run, so the link shows the wait.
function MenuIcon({ icon: Icon }: { icon: LucideIcon }): ReactNode {
  return useLinkStatus().pending ? <Spinner /> : <Icon size={16} />;
}
