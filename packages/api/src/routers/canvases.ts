import { db } from "@app/db";
import { z } from "zod";
import { byId, id, title } from "../inputs.ts";
import { listInput, optionalInput, pageOf, searchIn, slice } from "../paging.ts";
import { findCanvas } from "../records.ts";
import { guard, procedure, router } from "../trpc.ts";

export const canvasesRouter = router({
  list: procedure
    .input(optionalInput(listInput))
    .use(guard("list", "canvases"))
    .query(async ({ ctx: { access }, input }) => {
      const query = access.query("canvases", {
        where: searchIn(["title"], input.search),
        orderBy: [{ title: input.order ?? "asc" }, { id: "asc" as const }],
      });
      const [canvases, total] = await Promise.all([
        db.canvas.findMany({ ...query, ...slice(input) }),
        db.canvas.count({ where: query.where }),
      ]);
      return pageOf(
        canvases.map((canvas) => access.mask("canvases", canvas)),
        total,
        input,
      );
    }),

  promote: procedure
    .input(z.strictObject({ id, caption: title.nullable().optional() }))
    .use(guard("promote", "canvases", { load: ({ input }) => findCanvas(input.id) }))
    .mutation(({ ctx, input: { id, caption } }) =>
      ctx.access.update("canvases", id, { promoted: true, caption }, { action: "promote" }),
    ),

  unpromote: procedure
    .input(byId)
    .use(guard("unpromote", "canvases", { load: ({ input }) => findCanvas(input.id) }))
    .mutation(({ ctx, input }) =>
      ctx.access.update("canvases", input.id, { promoted: false }, { action: "unpromote" }),
    ),

  delete: procedure
    .input(byId)
    .use(guard("delete", "canvases", { load: ({ input }) => findCanvas(input.id) }))
    .mutation(({ ctx, input }) => ctx.access.delete("canvases", input.id)),
});
