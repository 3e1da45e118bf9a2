import { Card, Flex, Grid, Text } from "@radix-ui/themes";
import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "~/components/link.tsx";
import { Notice } from "~/components/notice.tsx";
import { PageHeader } from "~/components/page-header.tsx";
import { SECTIONS } from "~/lib/sections.ts";
import { pathIn } from "~/lib/workspace.ts";
import { guardPage, refusePage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { GrantlineError } from "grantline";

export const metadata: Metadata = { title: "Overview" };

export default async function OverviewPage(props: RouteProps): Promise<ReactNode> {
  const { tenant } = await placeOf(props);
  const { access } = await guardPage.signedIn({ tenant });
  const workspace = access.tenant;
  if (workspace === null) {
    if (tenant)
      refusePage(new GrantlineError("FORBIDDEN", "You are not a member of this workspace."));
    const [other] = (await access.tenants()) as string[];
    if (other) redirect(pathIn(other));
    return <Notice title="You have no role yet">Ask an administrator to give you one.</Notice>;
  }

  const roles = access.roles();
  const about =
    roles.length > 0
      ? `Your ${roles.length > 1 ? "roles" : "role"} here: ${roles.join(", ")}.`
      : "You are a guest here. Open the links that were shared with you.";
  return (
    <>
      <PageHeader title={`Welcome, ${access.user.name}`} about={about} />
      <Grid columns={{ initial: "1", xs: "2", md: "3" }} gap="3">
        {SECTIONS.filter(({ needs }) => access.can(needs.action, needs.resource)).map(
          ({ path, label, icon: Icon, about }) => (
            <Card key={path} size="2" asChild>
              <Link href={pathIn(workspace, path)}>
                <Flex direction="column" gap="1">
                  <Icon size={20} color="var(--accent-11)" />
                  <Text weight="bold" mt="2">
                    {label}
                  </Text>
                  <Text size="2" color="gray">
                    {about}
                  </Text>
                </Flex>
              </Link>
            </Card>
          ),
        )}
      </Grid>
    </>
  );
}
