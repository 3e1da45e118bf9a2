import { defineCatalog } from "grantline";
import { z } from "zod";
import { schema } from "./generated/schema.ts";

export const postStatus = z.enum(["draft", "published", "archived"]);

/** What can be allowed. An entry here appears in the types, the guards, the hooks and /admin. */
export const catalog = defineCatalog({
  schema,
  subject: { model: "User", attributes: ["department"] },
  context: z.object({
    /** Only the public pages set it, so their rule lets nobody into the back office. */
    onPublicPage: z.boolean(),
    /** The hash of the token in a preview link. */
    previewHash: z.string(),
  }),
  tenantFacts: z.object({ plan: z.enum(["free", "pro"]) }),
  resources: {
    posts: {
      model: "Post",
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["create", "show", "edit", "delete", "share"],
      hideable: ["hit", "content"],
      follows: ["category", "previewLinks"],
      description: "The articles that a workspace writes and publishes.",
      labels: {
        actions: {
          list: { description: "Open the list. It holds only the posts that they can see." },
          share: { description: "Give someone else access to one post." },
        },
        fields: {
          hit: { label: "view count", description: "How often the post has been read." },
          content: "text",
          isPublic: { label: "public", description: "On the public page, once it is published." },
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
    previewLinks: {
      model: "PreviewLink",
      tenant: "post.workspaceId",
      actions: ["create", "show", "delete"],
      secret: ["tokenHash"],
      follows: ["post"],
      description: "Links that open one draft with no sign-in, until they expire.",
      labels: { actions: { delete: { label: "revoke" } }, fields: { expiresAt: "expiry" } },
    },
    apiKeys: {
      model: "ApiKey",
      tenant: "workspaceId",
      collection: ["list"],
      actions: ["create", "show", "delete"],
      secret: ["secretHash"],
      description: "Keys for the REST service. Each has a part of its owner's access.",
      label: "API keys",
      labels: { actions: { delete: { label: "revoke" } }, fields: { createdAt: "creation time" } },
    },
  },
});

export type AppCatalog = typeof catalog;

declare module "grantline" {
  interface Register {
    catalog: AppCatalog;
  }
}
