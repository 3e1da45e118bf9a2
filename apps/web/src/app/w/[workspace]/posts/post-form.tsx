"use client";

import { Grid, TextArea, TextField } from "@radix-ui/themes";
import type { ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
import { CategorySelect } from "~/components/category-select.tsx";
import { RecordField, RecordForm } from "~/components/record-form.tsx";
import { StatusOptions, type Post } from "./status.tsx";

export function PostForm({ post }: { post?: Post }): ReactNode {
  const create = trpc.posts.create.useMutation();
  const edit = trpc.posts.edit.useMutation();
  const of = { resource: "posts", record: post } as const;

  async function save({
    title,
    content,
    status,
    audience,
    categoryId,
  }: Partial<Record<string, string>>): Promise<string> {
    const data = {
      content,
      status: status as Post["status"] | undefined,
      isPublic: audience === undefined ? undefined : audience === "public",
      categoryId: categoryId === "" ? null : categoryId,
    };
    if (!post) return (await create.mutateAsync({ ...data, title: title ?? "" })).id;
    await edit.mutateAsync({ ...data, title, id: post.id });
    return post.id;
  }

  return (
    <RecordForm resource="posts" id={post?.id} save={save}>
      <RecordField {...of} field="title" label="Title">
        {(control) => (
          <TextField.Root
            {...control}
            name="title"
            defaultValue={post?.title}
            required
            maxLength={200}
          />
        )}
      </RecordField>
      <Grid columns={{ initial: "1", xs: "3" }} gap="4">
        <RecordField {...of} field="categoryId" label="Category">
          {(control) => (
            <CategorySelect
              {...control}
              name="categoryId"
              current={{ id: post?.categoryId, title: post?.category?.title }}
            />
          )}
        </RecordField>
        <RecordField {...of} field="status" label="Status">
          {(control) => (
            <select {...control} name="status" className="select" defaultValue={post?.status}>
              <StatusOptions />
            </select>
          )}
        </RecordField>
        <RecordField {...of} field="isPublic" label="Once published">
          {(control) => (
            <select
              {...control}
              name="audience"
              className="select"
              defaultValue={post?.isPublic ? "public" : "members"}
            >
              <option value="members">Members only</option>
              <option value="public">On the public page</option>
            </select>
          )}
        </RecordField>
      </Grid>
      <RecordField {...of} field="content" label="Content">
        {(control) => (
          <TextArea
            {...control}
            name="content"
            defaultValue={post?.content}
            rows={10}
            resize="vertical"
          />
        )}
      </RecordField>
    </RecordForm>
  );
}
