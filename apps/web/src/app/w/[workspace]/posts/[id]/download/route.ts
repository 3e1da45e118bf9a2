import { routeHandler } from "grantline/next";
import { guard } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";

export const GET = routeHandler(async (_: Request, props: RouteProps) => {
  const { tenant, id } = await placeOf(props);
  const { record } = await guard("show", "posts", { tenant, id });
  const headers = {
    "content-disposition": 'attachment; filename="post.json"',
    "cache-control": "no-store",
  };
  // The answers are for a page's buttons, and no part of the post.
  return Response.json({ ...record, $answers: undefined }, { headers });
});
