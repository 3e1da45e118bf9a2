import { z } from "zod";
import { prisma } from "@/server/db";
import { procedure, router } from "@/server/trpc";

export const appRouter = router({
  listInvoices: procedure
    .query(() => prisma.invoice.findMany({ orderBy: { id: "asc" } })),

  deleteInvoice: procedure
    .input(z.object({ id: z.number().int() }))
    .mutation(({ input }) => prisma.invoice.delete({ where: input })),
});

export type AppRouter = typeof appRouter;
