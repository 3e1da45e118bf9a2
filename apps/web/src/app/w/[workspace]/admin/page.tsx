import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { guardPage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { PolicyConsole } from "./policy-console.tsx";

export const metadata: Metadata = { title: "Access" };

export default async function AdminPage(props: RouteProps): Promise<ReactNode> {
  await guardPage("view", "policy", await placeOf(props));
  return (
    <>
      <PageHeader
        title="Access"
        about="Who may do what. A published change holds at once, in open pages too."
      />
      <PolicyConsole />
    </>
  );
}
