import { catalog, model } from "@app/authz";
import { createGrantline } from "grantline/server";
import type { Db } from "./client.ts";

export function createAppGrantline(db: Db, verify?: boolean) {
  return createGrantline({
    catalog,
    model,
    db,
    verify,
    models: { posts: "post", categories: "category", users: "user", canvases: "canvas" },
    users: {
      resource: "users",
      find: (ids, { user }) =>
        user.findMany({
          where: { id: { in: ids }, disabled: false },
          omit: { passwordHash: true },
        }),
      defaultTenant: (user) => user.workspaceId,
    },
  });
}

export type AppGrantline = ReturnType<typeof createAppGrantline>;

export type AppAccess = NonNullable<Awaited<ReturnType<AppGrantline["accessFor"]>>>;
