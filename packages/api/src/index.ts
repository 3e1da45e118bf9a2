import type { inferRouterOutputs } from "@trpc/server";
import { assertGuarded, createAuthzRouter } from "grantline/trpc";
import { adminRouter } from "./routers/admin.ts";
import { canvasesRouter } from "./routers/canvases.ts";
import { categoriesRouter } from "./routers/categories.ts";
import { contributorsRouter } from "./routers/contributors.ts";
import { postsRouter } from "./routers/posts.ts";
import { sessionRouter } from "./routers/session.ts";
import { sharesRouter } from "./routers/shares.ts";
import { usersRouter } from "./routers/users.ts";
import { createCallerFactory, guards, router } from "./trpc.ts";

export const appRouter = assertGuarded(
  router({
    authz: createAuthzRouter(guards),
    admin: adminRouter,
    session: sessionRouter,
    posts: postsRouter,
    shares: sharesRouter,
    categories: categoriesRouter,
    contributors: contributorsRouter,
    users: usersRouter,
    canvases: canvasesRouter,
  }),
);

export const createCaller = createCallerFactory(appRouter);

export type AppRouter = typeof appRouter;
export type Outputs = inferRouterOutputs<AppRouter>;
export { withByline } from "./bylines.ts";
export { ancestorsOf } from "./category-tree.ts";
export type { Context } from "./trpc.ts";
