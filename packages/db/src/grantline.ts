import { catalog, model, type AppCatalog } from "@app/authz";
import { createGrantline, type GrantlineOptions } from "grantline/server";
import type { Db } from "./client.ts";

type Tuning = Pick<
  GrantlineOptions<AppCatalog, Db, never, never>,
  "audit" | "listenUrl" | "logger" | "secondOpinion" | "verify"
>;

export function createAppGrantline(db: Db, tuning: Tuning = {}) {
  return createGrantline({
    catalog,
    model,
    db,
    ...tuning,
    hasTenant: async (id, { workspace }) => (await workspace.count({ where: { id } })) > 0,
    tenantFacts: (id, { workspace }) =>
      workspace.findUnique({ where: { id }, select: { plan: true } }),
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
