"use client";

import type { Outputs } from "@app/api";
import { TextArea, TextField } from "@radix-ui/themes";
import type { ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
import { CategorySelect } from "~/components/category-select.tsx";
import { RecordField, RecordForm } from "~/components/record-form.tsx";

export function CategoryForm({
  category,
}: {
  category?: Outputs["categories"]["show"];
}): ReactNode {
  const create = trpc.categories.create.useMutation();
  const edit = trpc.categories.edit.useMutation();
  const of = { resource: "categories", record: category } as const;

  async function save({
    title,
    description,
    parentId,
  }: Partial<Record<string, string>>): Promise<string> {
    const data = { description, parentId: parentId === "" ? null : parentId };
    if (!category) return (await create.mutateAsync({ ...data, title: title ?? "" })).id;
    await edit.mutateAsync({ ...data, title, id: category.id });
    return category.id;
  }

  return (
    <RecordForm resource="categories" id={category?.id} save={save}>
      <RecordField {...of} field="title" label="Title">
        {(control) => (
          <TextField.Root
            {...control}
            name="title"
            defaultValue={category?.title}
            required
            maxLength={200}
          />
        )}
      </RecordField>
      <RecordField
        {...of}
        field="parentId"
        label="Parent"
        hint="The parent’s contributors can also see and edit this category’s posts."
      >
        {(control) => (
          <CategorySelect
            {...control}
            name="parentId"
            current={{ id: category?.parentId, title: category?.parent?.title }}
            without={category?.id}
          />
        )}
      </RecordField>
      <RecordField {...of} field="description" label="Description">
        {(control) => (
          <TextArea
            {...control}
            name="description"
            defaultValue={category?.description}
            maxLength={2_000}
          />
        )}
      </RecordField>
    </RecordForm>
  );
}
