import "server-only";
import { createCaller } from "@app/api";
import type { AppAccess } from "@app/db";

/** The tRPC procedures, guards included, for a Server Component. */
export function apiFor({ user, tenant, request }: AppAccess): ReturnType<typeof createCaller> {
  return createCaller({ userId: user.id, workspace: tenant ?? undefined, request });
}
