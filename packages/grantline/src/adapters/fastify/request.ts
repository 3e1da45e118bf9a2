import type { FastifyRequest } from "fastify";
import { requestScope, type RequestScope } from "../../server/access/request-scope.ts";

const scopes = new WeakMap<FastifyRequest, RequestScope>();

/** One request's checks share one read of the revision. */
export function requestScopeOf(request: FastifyRequest): RequestScope {
  if (!scopes.has(request)) scopes.set(request, requestScope());
  return scopes.get(request)!;
}

export function purposeOf({ method }: FastifyRequest): "read" | "write" {
  return method === "GET" || method === "HEAD" ? "read" : "write";
}
