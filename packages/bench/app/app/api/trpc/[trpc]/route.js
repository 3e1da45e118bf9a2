// For the benchmarks of the guard: one query, with a guard, with a check by hand, and with neither.
import { catalog } from "@app/authz";
import { db, grantline } from "@app/db";
import { initTRPC, TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { defineCatalog } from "grantline";
import { createGrantline, requestScope } from "grantline/server";
import { createGuards } from "grantline/trpc";
import { getToken } from "next-auth/jwt";
import { z } from "zod";

const t = initTRPC.create();
const identify = ({ userId, request }) => userId && { userId, tenant: "acme", request };
const { guard } = createGuards(grantline, identify);
// Not findUnique: Prisma merges such calls that come together, which would favour a guard.
const load = ({ input }) => db.post.findFirst({ where: { id: input } });
const byId = t.procedure.input(z.string());

// The demo's table of contributors stands for an app's seats.
const bySeat = createGrantline({
  catalog: defineCatalog({
    ...catalog.definition,
    tenantFacts: undefined,
    roles: [
      { from: "Contributor", user: "userId", tenant: "workspaceId", role: { fixed: "editor" } },
    ],
  }),
  db,
  users: {
    find: (ids, { user }) => user.findMany({ where: { id: { in: ids }, disabled: false } }),
  },
});

const router = t.router({
  guarded: byId.use(guard("show", "posts", { load })).query(({ ctx }) => ctx.record.title),
  unguarded: byId.query(async (call) => {
    if (!call.ctx.userId) throw new TRPCError({ code: "UNAUTHORIZED" });
    return (await load(call)).title;
  }),
  // The least that any check could cost, if it is to see a revocation at once.
  afterOneStatement: byId.query(async (call) => {
    if (!call.ctx.userId) throw new TRPCError({ code: "UNAUTHORIZED" });
    await db.$queryRawUnsafe("SELECT 1");
    return (await load(call)).title;
  }),
  guardedBySeat: byId
    .use(createGuards(bySeat, identify).guard("show", "posts", { load }))
    .query(({ ctx }) => ctx.record.title),
  checkedByHand: byId.query(async (call) => {
    const { userId } = call.ctx;
    if (!userId) throw new TRPCError({ code: "UNAUTHORIZED" });
    const [user, seat] = await Promise.all([
      db.user.findUnique({ where: { id: userId } }),
      db.contributor.findFirst({ where: { userId, workspaceId: "acme" } }),
    ]);
    if (!user || user.disabled || !seat) throw new TRPCError({ code: "FORBIDDEN" });
    const post = await load(call);
    if (post?.workspaceId !== "acme") throw new TRPCError({ code: "NOT_FOUND" });
    return post.title;
  }),
});

export function GET(req) {
  const createContext = async () => ({
    userId: (await getToken({ req }))?.sub,
    request: requestScope(),
  });
  return fetchRequestHandler({ req, router, createContext, endpoint: "/api/trpc" });
}
