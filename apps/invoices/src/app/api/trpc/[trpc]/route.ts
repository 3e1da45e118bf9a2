import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { appRouter } from "@/server/router";

const handler = (req: Request) =>
  fetchRequestHandler({ req, endpoint: "/api/trpc", router: appRouter });

export { handler as GET, handler as POST };
