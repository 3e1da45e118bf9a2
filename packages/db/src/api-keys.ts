import { KEY_SCOPES, type AppCatalog } from "@app/authz";
import type { UserIdentity } from "grantline/server";
import type { Db } from "./client.ts";
import { hashSecret } from "./secrets.ts";

/** Tells a key from other tokens, for the REST service and for secret scanners. */
export const KEY_PREFIX = "glk_";

/** Whom a key acts for, and within what limits. Null if there is no such key. */
export async function identityOfKey(
  db: Db,
  secret: string,
): Promise<UserIdentity<AppCatalog> | null> {
  const key = await db.apiKey.findUnique({ where: { secretHash: hashSecret(secret) } });
  if (!key) return null;
  const scopes = KEY_SCOPES.filter((it) => key.scopes.includes(it));
  return { userId: key.userId, tenant: key.workspaceId, via: key.id, scopes };
}
