import { randomUUID } from "node:crypto";

/** One HTTP request. Its checks share one read of the revision, and one id in the audit log. */
export interface RequestScope {
  readonly id: string;
}

/** Call it once for each HTTP request, and never for a WebSocket, which outlives its requests. */
export function requestScope(id: string = randomUUID()): RequestScope {
  return { id };
}
