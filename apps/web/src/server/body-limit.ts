import { NextRequest } from "next/server";

const MAX_BODY_BYTES = 1_000_000;

/** Refuses a body as soon as it passes the limit. Route handlers have none of their own. */
export function withBodyLimit<Rest extends unknown[]>(
  handler: (request: NextRequest, ...rest: Rest) => Promise<Response>,
): (request: NextRequest, ...rest: Rest) => Promise<Response> {
  return async (request, ...rest) => {
    const { url, method, headers, signal, body } = request;
    if (!body) return handler(request, ...rest);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of body.values({ preventCancel: true })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_BODY_BYTES) {
        const refusal = { code: "PAYLOAD_TOO_LARGE", reason: "A request can have 1 MB." };
        return Response.json(refusal, { status: 413, headers: { connection: "close" } });
      }
    }
    return handler(
      new NextRequest(url, { method, headers, signal, body: Buffer.concat(chunks) }),
      ...rest,
    );
  };
}
