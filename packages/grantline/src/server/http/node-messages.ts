import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ReadableStream as NodeStream } from "node:stream/web";

/** The headers of one of Node's requests, as `Headers`. */
export function headersOf({ headers }: IncomingMessage): Headers {
  // HTTP/2's pseudo-headers are no valid names.
  const named = Object.entries(headers).filter(([name]) => !name.startsWith(":"));
  return new Headers(
    named.flatMap(([name, values = []]) =>
      [values].flat().map((it): [string, string] => [name, it]),
    ),
  );
}

/** One of Node's requests as a `Request`, which is aborted when its client leaves. */
export function requestOf(req: IncomingMessage, res: ServerResponse): Request {
  const { method = "GET" } = req;
  const hasBody = method !== "GET" && method !== "HEAD";
  if (hasBody && req.readableEnded) {
    throw new Error(
      "The request's body has been read. In an API route, add: export const config = { api: { bodyParser: false } }",
    );
  }
  const connection = new AbortController();
  res.once("close", () => connection.abort());
  // The host is the client's to choose, and only the path is needed.
  return new Request(`http://localhost${req.url?.startsWith("/") ? req.url : "/"}`, {
    method,
    headers: headersOf(req),
    signal: connection.signal,
    ...(hasBody && { body: Readable.toWeb(req) as ReadableStream, duplex: "half" }),
  });
}

export async function send(response: Response, res: ServerResponse): Promise<void> {
  res.statusCode = response.status;
  for (const [name, value] of response.headers) {
    if (name === "set-cookie") res.appendHeader(name, value);
    else res.setHeader(name, value);
  }
  if (!response.body) return void res.end();
  try {
    await pipeline(Readable.fromWeb(response.body as NodeStream), res);
  } catch (error) {
    // A client may leave in the middle of a stream.
    if ((error as NodeJS.ErrnoException).code !== "ERR_STREAM_PREMATURE_CLOSE") throw error;
  }
}
