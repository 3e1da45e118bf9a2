"use client";

import { Grid, TextArea, TextField } from "@radix-ui/themes";
import { useCan } from "grantline/react";
import { useState, type ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";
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
    categoryId,
  }: Partial<Record<string, string>>): Promise<string> {
    const data = {
      content,
      status: status as Post["status"] | undefined,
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
      <Grid columns={{ initial: "1", xs: "2" }} gap="4">
        <RecordField {...of} field="categoryId" label="Category">
          {(control) => <CategorySelect {...control} post={post} />}
        </RecordField>
        <RecordField {...of} field="status" label="Status">
          {(control) => (
            <select {...control} name="status" className="select" defaultValue={post?.status}>
              <StatusOptions />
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

function CategorySelect({
  post,
  ...control
}: {
  post: Post | undefined;
  id: string;
  disabled: boolean;
}): ReactNode {
  const [chosen, setChosen] = useState(post?.categoryId ?? "");
  const { data, hasNextPage, fetchNextPage } = trpc.categories.list.useInfiniteQuery(
    { limit: 100 },
    { enabled: useCan("list", "categories"), getNextPageParam: (page) => page.nextCursor },
  );
  const titles = new Map(
    data?.pages.flatMap(({ items }) => items.map(({ id, title }) => [id, title])),
  );
  // The post's own category must stay on offer, or saving would drop it.
  if (post?.categoryId && !titles.has(post.categoryId)) {
    titles.set(post.categoryId, post.category?.title ?? "A category that you cannot see");
  }
  return (
    <select
      {...control}
      name="categoryId"
      className="select"
      value={chosen}
      onChange={({ target }) =>
        target.value === MORE ? void fetchNextPage() : setChosen(target.value)
      }
    >
      <option value="">None</option>
      {[...titles].map(([id, title]) => (
        <option key={id} value={id}>
          {title}
        </option>
      ))}
      {hasNextPage && <option value={MORE}>Load more…</option>}
    </select>
  );
}

const MORE = " ";
