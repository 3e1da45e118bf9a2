import "server-only";
import { db as unguardedDb } from "@app/db";

/** It heads the pages for visitors. Workspaces are not in the catalog, so call it after a guard. */
export async function workspaceName(id: string): Promise<string> {
  const { name } = await unguardedDb.workspace.findUniqueOrThrow({
    where: { id },
    select: { name: true },
  });
  return name;
}
