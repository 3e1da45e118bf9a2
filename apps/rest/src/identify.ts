import { db as unguardedDb, identityOfKey, KEY_PREFIX } from "@app/db";
import type { FastifyRequest } from "fastify";
import { GrantlineError } from "grantline";

/** Reads the caller from a key or a token. Neither carries roles, which are read on each request. */
export async function identify(request: FastifyRequest) {
  const tenant = request.headers["x-workspace"]?.toString();
  const bearer = /^Bearer (\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
  if (bearer?.startsWith(KEY_PREFIX)) {
    const key = await identityOfKey(unguardedDb, bearer);
    if (key && tenant !== undefined && tenant !== key.tenant)
      throw new GrantlineError("FORBIDDEN", "This key is for another workspace.");
    return key;
  }
  const token = await request.jwtVerify<{ sub: string }>().catch(() => null);
  return token && { userId: token.sub, tenant };
}
