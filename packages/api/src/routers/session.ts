import { db as unguardedDb } from "@app/db";
import { allowSignedIn, procedure, router } from "../trpc.ts";

export const sessionRouter = router({
  /** The signed-in user, and the workspaces that they can switch to. */
  me: procedure.use(allowSignedIn()).query(async ({ ctx: { access } }) => {
    const tenants = await access.tenants();
    const { id, name, email, workspaceId } = access.user;
    const workspaces = await unguardedDb.workspace.findMany({
      where: tenants === "all" ? {} : { id: { in: tenants } },
      orderBy: { name: "asc" },
    });
    return { id, name, email, home: workspaceId, workspaces };
  }),
});
