"use server";

import { serverAction } from "grantline/next";
import { guard } from "~/server/guards.ts";

/** Copies a post into a new draft. Only what the user may see of it goes into the copy. */
export const duplicatePost = serverAction(async (tenant: string, id: string) => {
  const { access, record } = await guard("show", "posts", { tenant, id });
  const { title, content, category } = record;
  const copy = {
    title: `Copy of ${title}`.slice(0, 200).toWellFormed(),
    content,
    categoryId: category?.id,
  };
  const data = { ...copy, authorId: access.user.id };
  return access.db.post.create({ data, unchecked: ["authorId"], select: { id: true } });
});
