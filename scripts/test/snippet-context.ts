// The names that a snippet in the docs may use without declaring them. Most are the demo's own.
import type * as api from "../../packages/api/src/index.ts";
import type * as authz from "@app/authz";
import type * as database from "@app/db";
import type * as pgAdapter from "@prisma/adapter-pg";
import type * as cerbos from "@cerbos/http";
import type * as refine from "@refinedev/core";
import type { QueryClient } from "@tanstack/react-query";
import type { TRPCClient } from "@trpc/client";
import type * as fastify from "fastify";
import type * as core from "grantline";
import type * as client from "grantline/client";
import type * as forFastify from "grantline/fastify";
import type * as forReact from "grantline/react";
import type * as server from "grantline/server";
import type { People } from "grantline/trpc";
import type * as react from "react";
import type * as zod from "zod";
import type * as nextGuards from "../../apps/web/src/server/guards.ts";
import type { postsRouter } from "../../packages/api/src/routers/posts.ts";
import type * as trpc from "../../packages/api/src/trpc.ts";
import type * as generated from "../../packages/db/src/generated/client.ts";

declare global {
  const z: typeof zod.z;
  const defineCatalog: typeof core.defineCatalog;
  const createGrantline: typeof server.createGrantline;
  const rolesFromClaims: typeof server.rolesFromClaims;
  const casbinRequest: typeof server.casbinRequest;
  const createAuthorizer: typeof client.createAuthorizer;
  const keepLive: typeof client.keepLive;
  const createFastifyGuards: typeof forFastify.createFastifyGuards;
  const useCan: typeof forReact.useCan;
  const Can: typeof forReact.Can;
  const CanButton: typeof forReact.CanButton;
  const LiveAccessProvider: typeof forReact.LiveAccessProvider;
  type LiveAccessProviderProps = forReact.LiveAccessProviderProps;

  const catalog: typeof authz.catalog;
  const model: string;
  const schema: typeof authz.catalog.definition.schema;
  const db: database.Db;
  const PrismaClient: typeof generated.PrismaClient;
  const Prisma: typeof generated.Prisma;
  const PrismaPg: typeof pgAdapter.PrismaPg;
  const grantline: typeof database.grantline;
  const access: database.AppAccess;
  const users: { find: (ids: string[]) => Promise<generated.User[]> };
  const people: People;
  const post: core.RecordOf<typeof catalog, "posts">;

  type Context = api.Context;
  const context: Context;
  const router: typeof trpc.router;
  const procedure: typeof trpc.procedure;
  const guards: typeof trpc.guards;
  const guard: typeof trpc.guard;
  const posts: typeof postsRouter;
  const appRouter: api.AppRouter;
  const guardPage: typeof nextGuards.guardPage;
  const identify: () => Promise<server.Identity | null>;

  const trpcClient: TRPCClient<api.AppRouter>;
  const queryClient: QueryClient;
  const fetchGrants: () => Promise<{ read: string[] }>;
  type PropsWithChildren = react.PropsWithChildren;
  const Editor: react.FC;
  const Button: react.FC<react.ComponentProps<"button">>;
  const Refine: typeof refine.Refine;
  const HTTP: typeof cerbos.HTTP;

  type FastifyRequest = fastify.FastifyRequest;
  const app: fastify.FastifyInstance;
  const handler: fastify.RouteHandlerMethod;
  const identityOf: (request: FastifyRequest) => server.Identity | null;

  const id: string, userId: string, tenant: string, title: string, sort: string;
  const connectionString: string, modelText: string, policyCsv: string;
  const ids: string[];
  const verifiedClaims: Record<string, unknown>;
  const remove: () => void, renderAgain: () => void;
}
