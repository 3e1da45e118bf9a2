import type { IncomingMessage, ServerResponse } from "node:http";
import type { AnyTRPCRouter, inferRouterContext } from "@trpc/server";
import type { RequestScope } from "../../server/access/request-scope.ts";
import { requestOf, send } from "../../server/http/node-messages.ts";
import { createHttpHandler, type HttpHandlerOptions } from "./http-handler.ts";

/** What `createNodeHandler` takes. */
export interface NodeHandlerOptions<
  Router extends AnyTRPCRouter,
  Req extends IncomingMessage,
> extends Omit<HttpHandlerOptions<Router>, "createContext"> {
  createContext: (incoming: {
    req: Req;
    headers: Headers;
    request: RequestScope;
  }) => inferRouterContext<Router> | Promise<inferRouterContext<Router>>;
}

/** `createHttpHandler` for an API route of the Pages Router, or any Node server. It reads the body itself. */
export function createNodeHandler<Router extends AnyTRPCRouter, Req extends IncomingMessage>(
  options: NodeHandlerOptions<Router, Req>,
): (req: Req, res: ServerResponse) => Promise<void> {
  return async (req, res) => {
    const handler = createHttpHandler<Router>({
      ...options,
      createContext: (incoming) => options.createContext({ ...incoming, req }),
    });
    await send(await handler(requestOf(req, res)), res);
  };
}
