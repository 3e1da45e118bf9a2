import { GrantlineError } from "../../core/errors.ts";

/**
 * Whether a browser sent this state-changing request from another origin. A request with neither
 * header is not from a browser, and so carries no cookie that its sender does not have.
 */
function isCrossSiteWrite({ method, headers }: Pick<Request, "method" | "headers">): boolean {
  if (["GET", "HEAD", "OPTIONS"].includes(method)) return false;
  const site = headers.get("sec-fetch-site");
  if (site !== null) return site !== "same-origin" && site !== "none";
  const origin = headers.get("origin");
  if (origin === null) return false;
  const host = headers.get("x-forwarded-host") ?? headers.get("host");
  return !URL.canParse(origin) || new URL(origin).host !== host;
}

export function refuseCrossSiteWrite(request: Pick<Request, "method" | "headers">): void {
  if (isCrossSiteWrite(request))
    throw new GrantlineError("FORBIDDEN", "Cross-site requests are refused.");
}
