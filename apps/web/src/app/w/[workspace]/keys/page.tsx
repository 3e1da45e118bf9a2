import { Flex } from "@radix-ui/themes";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { apiFor } from "~/server/api.ts";
import { guardPage, refusePage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { KeyList } from "./key-list.tsx";
import { NewKey } from "./new-key.tsx";

export const metadata: Metadata = { title: "API keys" };

export default async function KeysPage(props: RouteProps): Promise<ReactNode> {
  const { access } = await guardPage("list", "apiKeys", await placeOf(props));
  const keys = await apiFor(access).apiKeys.list().catch(refusePage);
  return (
    <>
      <PageHeader
        title="API keys"
        about="A key acts as you on the REST service, in this workspace. It can never do more than you can."
      />
      <Flex direction="column" gap="4" className="narrow">
        <KeyList keys={keys} />
        <NewKey />
      </Flex>
    </>
  );
}
