import { TRPCError } from "@trpc/server";
import type { Identity } from "../../server/access/callers/identity.ts";

/**
 * Refuses a call whose `x-page-tenant` header names another tenant than the session does. Another
 * tab may have switched the session's tenant, and an edit must not follow it there.
 */
export async function assertPageTenant(
  headers: Headers,
  identify: () => Promise<Pick<Identity, "tenant"> | null | undefined>,
): Promise<void> {
  const shown = headers.get("x-page-tenant");
  const identity = shown ? await identify() : null;
  if (!identity || shown === encodeURIComponent(JSON.stringify(identity.tenant ?? null))) return;
  throw new TRPCError({
    code: "CONFLICT",
    message: "You have switched tenants. Reload this page.",
  });
}
