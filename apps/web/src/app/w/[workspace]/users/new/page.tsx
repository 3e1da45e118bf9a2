import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { guardPage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { UserForm } from "../user-form.tsx";

export const metadata: Metadata = { title: "New user" };

export default async function NewUserPage(props: RouteProps): Promise<ReactNode> {
  await guardPage.some("create", "users", await placeOf(props));
  return (
    <>
      <PageHeader title="New user" />
      <UserForm />
    </>
  );
}
