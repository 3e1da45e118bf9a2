import type { inferRouterOutputs } from "@trpc/server";
import { assertGuarded, createAuthzRouter } from "grantline/trpc";
import { adminRouter } from "./routers/admin.ts";
import { apiKeysRouter } from "./routers/api-keys.ts";
import { canvasesRouter } from "./routers/canvases.ts";
import { categoriesRouter } from "./routers/categories.ts";
import { contributorsRouter } from "./routers/contributors.ts";
import { postsRouter } from "./routers/posts.ts";
import { previewLinksRouter } from "./routers/preview-links.ts";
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
    previewLinks: previewLinksRouter,
    categories: categoriesRouter,
    contributors: contributorsRouter,
    users: usersRouter,
    canvases: canvasesRouter,
    apiKeys: apiKeysRouter,
  }),
);

export const createCaller = createCallerFactory(appRouter);

export type AppRouter = typeof appRouter;
export type Outputs = inferRouterOutputs<AppRouter>;
export { withByline, withBylines } from "./bylines.ts";
export { ancestorsOf } from "./category-tree.ts";
export { previewRouter, type PreviewRouter } from "./preview-router.ts";
export type { Context } from "./trpc.ts";
