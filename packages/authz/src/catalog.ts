import { defineCatalog } from "grantline";
import { z } from "zod";

export const postStatus = z.enum(["draft", "published", "archived"]);

const inWorkspace = z.object({ id: z.string(), workspaceId: z.string() });

const category = inWorkspace.extend({
  title: z.string(),
  description: z.string(),
  ownerId: z.string().nullable(),
});

const post = inWorkspace.extend({
  title: z.string(),
  content: z.string(),
  status: postStatus,
  hit: z.int(),
  createdAt: z.date(),
  authorId: z.string().nullable(),
  categoryId: z.string().nullable(),
  category: category.nullable(),
});

const user = inWorkspace.extend({
  name: z.string(),
  email: z.string(),
  department: z.string().nullable(),
  disabled: z.boolean(),
});

const canvas = inWorkspace.extend({
  title: z.string(),
  hue: z.int(),
  promoted: z.boolean(),
  caption: z.string().nullable(),
});

/** What can be allowed. An entry here appears in the types, the guards, the hooks and /admin. */
export const catalog = defineCatalog({
  subject: user.pick({ id: true, department: true }),
  resources: {
    posts: {
      record: post,
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["create", "show", "edit", "delete", "share"],
      hideable: ["hit", "content"],
      relations: { category: "categories" },
    },
    categories: {
      record: category,
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["create", "show", "edit", "delete"],
      hideable: ["description", "ownerId"],
    },
    users: {
      record: user,
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["create", "show", "edit", "delete"],
      hideable: ["email", "department"],
    },
    canvases: {
      record: canvas,
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["show", "promote", "unpromote", "delete"],
    },
  },
});

export type AppCatalog = typeof catalog;

declare module "grantline" {
  interface Register {
    catalog: AppCatalog;
  }
}
