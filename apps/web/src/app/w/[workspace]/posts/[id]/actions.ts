"use server";

import { findPost } from "@app/api";
import { serverAction } from "grantline/next";
import { guard } from "~/server/guards.ts";

/** Copies a post into a new draft. Only what the user may see of it goes into the copy. */
export const duplicatePost = serverAction(async (tenant: string, id: string) => {
  const { access, record } = await guard("show", "posts", { tenant, load: () => findPost(id) });
  const { title, content, categoryId } = access.mask("posts", record);
  const copy = { title: `Copy of ${title}`.slice(0, 200).toWellFormed(), content, categoryId };
  return access.create("posts", { ...copy, authorId: access.user.id }, { unchecked: ["authorId"] });
});
