import { GrantlineError, HTTP_STATUS, type GrantlineErrorCode } from "../../core/errors.ts";
import { refuseCrossSiteWrite } from "./cross-site.ts";

/** What a wrapped Server Action returns. Next.js hides a thrown error's message in production. */
export type ActionResult<T> =
  | { ok: true; value: T }
  | { ok: false; code: GrantlineErrorCode; reason: string; needsUpgrade?: true };

/** Wraps a Server Action, so that a refusal reaches the page with its reason. */
export function serverAction<Args extends unknown[], T>(
  action: (...args: Args) => Promise<T>,
): (...args: Args) => Promise<ActionResult<T>> {
  return async (...args) => {
    try {
      return { ok: true, value: await action(...args) };
    } catch (error) {
      if (!(error instanceof GrantlineError)) throw error;
      const { code, message: reason, needsUpgrade } = error;
      return { ok: false, code, reason, ...(needsUpgrade && { needsUpgrade }) };
    }
  };
}

/**
 * Wraps a route handler: a refusal becomes its HTTP status, and a cross-site write is refused. So is
 * a body of more than `maxBodyBytes`, for which Next.js has no limit.
 */
export function routeHandler<Req extends Request, Rest extends unknown[]>(
  handler: (request: Req, ...rest: Rest) => Promise<Response>,
  { maxBodyBytes }: { maxBodyBytes?: number } = {},
): (request: Req, ...rest: Rest) => Promise<Response> {
  const attempt = serverAction((request: Req, ...rest: Rest) => {
    refuseCrossSiteWrite(request);
    return handler(request, ...rest);
  });
  return async (request, ...rest) => {
    if (maxBodyBytes !== undefined && (await isLonger(request, maxBodyBytes))) {
      const reason = `A request can have ${maxBodyBytes.toLocaleString("en")} bytes.`;
      const answer = { status: 413, headers: { connection: "close" } };
      return Response.json({ code: "PAYLOAD_TOO_LARGE", reason }, answer);
    }
    const result = await attempt(request, ...rest);
    if (result.ok) return result.value;
    const { ok: _, ...refusal } = result;
    return Response.json(refusal, { status: HTTP_STATUS[refusal.code] });
  };
}

/** It stops reading as soon as it knows. */
async function isLonger(request: Request, maxBytes: number): Promise<boolean> {
  if (!request.body) return false;
  let size = 0;
  for await (const chunk of request.clone().body!.values({ preventCancel: true })) {
    if ((size += chunk.length) > maxBytes) return true;
  }
  return false;
}
