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
      description: "The articles that a workspace writes and publishes.",
      labels: {
        actions: {
          list: { description: "Open the list. It holds only the posts that they can see." },
          share: { description: "Give someone else access to one post." },
        },
        fields: {
          hit: { label: "view count", description: "How often the post has been read." },
          content: "text",
          createdAt: "creation time",
        },
      },
    },
    categories: {
      model: "Category",
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["create", "show", "edit", "delete", "contribute"],
      hideable: ["description", "ownerId"],
      follows: ["parent", "contributors"],
      description: "The topics that posts are filed under. They can nest.",
      labels: {
        actions: {
          contribute: {
            label: "contribute to",
            description: "Count as a contributor. The rules for posts say what that allows.",
          },
        },
        relations: { owner: { description: "The person who looks after the category." } },
      },
    },
    contributors: {
      model: "Contributor",
      tenant: "workspaceId",
      actions: ["create", "show", "delete"],
      follows: ["category"],
      description: "Who works on which category. Adding one gives that person access to its posts.",
      labels: { actions: { create: { label: "add" }, delete: { label: "remove" } } },
    },
    users: {
      model: "User",
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["create", "show", "edit", "delete"],
      hideable: ["email", "department"],
      secret: ["passwordHash"],
      description: "The accounts whose home is this workspace.",
      labels: {
        fields: {
          email: "email address",
          passwordHash: "password",
          disabled: { description: "A disabled user cannot sign in." },
        },
      },
    },
    canvases: {
      model: "Canvas",
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["show", "promote", "unpromote", "delete"],
      description: "The pictures in the gallery.",
      labels: {
        actions: {
          promote: { description: "Mark a canvas as promoted." },
          unpromote: { label: "stop promoting" },
        },
        fields: { hue: "colour" },
      },
    },
  },
});

export type AppCatalog = typeof catalog;

declare module "grantline" {
  interface Register {
    catalog: AppCatalog;
  }
}
