// For the benchmark `guard`: one query, with a guard and without.
import { db, grantline } from "@app/db";
import { initTRPC, TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { requestScope } from "grantline/server";
import { createGuards } from "grantline/trpc";
import { getToken } from "next-auth/jwt";
import { z } from "zod";

const t = initTRPC.create();
const { guard } = createGuards(
  grantline,
  ({ userId, request }) => userId && { userId, tenant: "acme", request },
);
// Prisma merges the calls of findUnique that come together, and not those of findFirst.
const load = ({ input }) => db.post[process.env.LOOKUP]({ where: { id: input } });
const byId = t.procedure.input(z.string());

const router = t.router({
  guarded: byId.use(guard("show", "posts", { load })).query(({ ctx }) => ctx.record.title),
  unguarded: byId.query(async (call) => {
    if (!call.ctx.userId) throw new TRPCError({ code: "UNAUTHORIZED" });
    return (await load(call)).title;
  }),
});

export function GET(req) {
  const createContext = async () => ({
    userId: (await getToken({ req }))?.sub,
    request: requestScope(),
  });
  return fetchRequestHandler({ req, router, createContext, endpoint: "/api/trpc" });
}
