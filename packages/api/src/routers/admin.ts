import { db as unguardedDb } from "@app/db";
import { createAdminRouter } from "grantline/trpc";
import { containing } from "../paging.ts";
import { guards } from "../trpc.ts";

export const adminRouter = createAdminRouter(guards, {
  people: {
    async search(text, access) {
      // A workspace's admin browses the people whom they see. Anyone else takes a whole address.
      const known = access.managesAllTenants() ? {} : access.where("show", "users");
      const users = await unguardedDb.user.findMany({
        where: {
          disabled: false,
          OR: [{ email: text.trim().toLowerCase() }, { name: containing(text), ...known }],
        },
        orderBy: { name: "asc" },
        take: 20,
      });
      return users.map((user) => {
        const seesEmail = access.managesAllTenants() || access.can("show", "users", user, "email");
        return { id: user.id, name: user.name, ...(seesEmail && { detail: user.email }) };
      });
    },
    byIds: (ids) =>
      unguardedDb.user.findMany({ where: { id: { in: ids } }, select: { id: true, name: true } }),
  },
});
