import { defineCatalog } from "grantline";
import { z } from "zod";
import { schema } from "./generated/schema.ts";

export const postStatus = z.enum(["draft", "published", "archived"]);

/** What can be allowed. An entry here appears in the types, the guards, the hooks and /admin. */
export const catalog = defineCatalog({
  schema,
  subject: { model: "User", attributes: ["department"] },
  resources: {
    posts: {
      model: "Post",
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["create", "show", "edit", "delete", "share"],
      hideable: ["hit", "content"],
      follows: ["category"],
    },
    categories: {
      model: "Category",
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["create", "show", "edit", "delete"],
      hideable: ["description", "ownerId"],
    },
    users: {
      model: "User",
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["create", "show", "edit", "delete"],
      hideable: ["email", "department"],
      secret: ["passwordHash"],
    },
    canvases: {
      model: "Canvas",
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
