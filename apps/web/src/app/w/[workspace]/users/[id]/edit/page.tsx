import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { guardPage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { UserForm } from "../../user-form.tsx";

export const metadata: Metadata = { title: "Edit user" };

export default async function EditUserPage(props: RouteProps): Promise<ReactNode> {
  const { tenant, id } = await placeOf(props);
  const { access, record } = await guardPage("edit", "users", { tenant, id });
  // One who may edit a record but not see it has nothing to fill the form with.
  if (!access.can("show", "users", record)) notFound();
  return (
    <>
      <PageHeader title="Edit user" />
      <UserForm user={record} />
    </>
  );
}
