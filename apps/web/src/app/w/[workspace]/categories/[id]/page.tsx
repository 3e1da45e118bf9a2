import { ancestorsOf } from "@app/api";
import { Flex } from "@radix-ui/themes";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Details } from "~/components/details.tsx";
import { PageHeader } from "~/components/page-header.tsx";
import { RecordButtons } from "~/components/record-buttons.tsx";
import { apiFor } from "~/server/api.ts";
import { guardPage, refusePage } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";
import { CategoryLinks } from "./category-links.tsx";
import { Contributors } from "./contributors.tsx";

export const metadata: Metadata = { title: "Category" };

export default async function CategoryPage(props: RouteProps): Promise<ReactNode> {
  const { tenant, id } = await placeOf(props);
  const { access, record: category } = await guardPage("show", "categories", { tenant, id });
  const [ancestors, children, contributors] = await Promise.all([
    ancestorsOf(access.db, category),
    access.db.category.findMany({ where: { parentId: id }, orderBy: { title: "asc" } }),
    apiFor(access).contributors.list({ categoryId: id }).catch(refusePage),
  ]);
  return (
    <>
      <PageHeader title={category.title}>
        <RecordButtons resource="categories" record={category} name={category.title} onPage />
      </PageHeader>
      <Flex direction="column" gap="4">
        <Details
          values={{
            Path: <CategoryLinks categories={[...ancestors, category]} separator=" › " />,
            Description: category.description,
            Subcategories:
              children.length > 0 ? <CategoryLinks categories={children} separator=", " /> : null,
          }}
        />
        {access.canSome("show", "contributors") && (
          <Contributors category={category} contributors={contributors} />
        )}
      </Flex>
    </>
  );
}
