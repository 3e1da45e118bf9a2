import { findPost } from "@app/api";
import { routeHandler } from "grantline/next";
import { guard } from "~/server/guards.ts";
import { placeOf, type RouteProps } from "~/server/route-params.ts";

export const GET = routeHandler(async (_: Request, props: RouteProps) => {
  const { tenant, id } = await placeOf(props);
  const { access, record } = await guard("show", "posts", { tenant, load: () => findPost(id) });
  const headers = {
    "content-disposition": 'attachment; filename="post.json"',
    "cache-control": "no-store",
  };
  return Response.json(access.mask("posts", record), { headers });
});
