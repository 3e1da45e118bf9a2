import { posix } from "node:path";
import type { FastifyRequest } from "fastify";

/**
 * The path as the router understood it, and then others that a handler may take it for. A policy
 * names `/admin`, and `/admin?x`, `/%61dmin` and `/admin/` can all reach that route.
 */
export function routedPaths(request: FastifyRequest): string[] {
  const { routerOptions, ...config } = request.server.initialConfig;
  const router = { ...config, ...routerOptions } as Record<string, unknown>;
  const isSet = (name: string): boolean =>
    router[name] === true || (config as Record<string, unknown>)[name] === true;
  const [raw = ""] = request.url
    .replace(/^https?:\/\/[^/]*/i, "")
    .split(isSet("useSemicolonDelimiter") ? /[?#;]/ : /[?#]/, 1);
  const route = request.routeOptions.url ?? "";

  let path = isSet("ignoreDuplicateSlashes") ? raw.replace(/\/{2,}/g, "/") : raw;
  if (isSet("ignoreTrailingSlash"))
    path = path.replace(/\/$/, "") + (route.endsWith("/") ? "/" : "");
  // Where the route spells a segment out, that spelling counts, whatever the request's letter case.
  const declared = route.split("*", 1)[0]!.split("/");
  const segments = path.split("/").map((segment, place) => {
    const text = decoded(segment);
    return text.toLowerCase() === declared[place]?.toLowerCase() ? declared[place] : text;
  });

  const routed = segments.map((segment) => segment.replaceAll("/", "%2F")).join("/") || "/";
  const loose = [routed, segments.join("/"), posix.normalize(segments.join("/"))];
  const all = [...loose, ...loose.map((it) => it.replace(/(?<=.)\/$/, ""))];
  // A policy may spell a character as request.url would, in either of the usual ways.
  const encoded = all.flatMap((it) => {
    const text = it.toWellFormed();
    return [encodeURI(text), text.split("/").map(encodeURIComponent).join("/")].map((form) =>
      form.replaceAll("%252F", "%2F"),
    );
  });
  return [
    ...all,
    ...encoded,
    ...encoded.map((it) => it.replace(/%[\dA-F]{2}/g, (code) => code.toLowerCase())),
    raw,
  ];
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
