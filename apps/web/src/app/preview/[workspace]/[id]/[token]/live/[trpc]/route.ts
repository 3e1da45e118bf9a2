import { previewRouter } from "@app/api";
import { logger } from "@app/db";
import { createHttpHandler } from "grantline/trpc";
import { previewPlaceOf, type PreviewProps } from "~/server/route-params.ts";

// A stream can send no header, so this sits below the link and reads the same token.
async function handler(incoming: Request, props: PreviewProps): Promise<Response> {
  const { tenant, context } = await previewPlaceOf(props);
  return createHttpHandler({
    router: previewRouter,
    endpoint: new URL(".", incoming.url).pathname,
    createContext: ({ request }) => ({ tenant, context, request }),
    onError: (fault) => logger.error(fault),
  })(incoming);
}

// eslint-disable-next-line grantline/require-guard -- each procedure has its own guard
export { handler as GET, handler as POST };
