import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Details } from "~/components/details.tsx";
import { PageHeader } from "~/components/page-header.tsx";
import { RecordButtons } from "~/components/record-buttons.tsx";
import { guardPage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";

export const metadata: Metadata = { title: "User" };

export default async function UserPage(props: RouteProps): Promise<ReactNode> {
  const { tenant, id } = await placeOf(props);
  const { record: user } = await guardPage("show", "users", { tenant, id });
  return (
    <>
      <PageHeader title={user.name}>
        <RecordButtons resource="users" record={user} name={user.name} onPage />
      </PageHeader>
      <Details
        values={{
          Name: user.name,
          Email: user.email,
          Department: user.department,
          Account: user.disabled ? "Disabled" : "Active",
        }}
      />
    </>
  );
}
