import { z } from "zod";
import { byId, id, idOnly, ofInput, title } from "../inputs.ts";
import { listInput, optionalInput, pageOf, searchIn, slice } from "../paging.ts";
import { guard, procedure, router } from "../trpc.ts";

export const canvasesRouter = router({
  list: procedure
    .input(optionalInput(listInput))
    .use(guard("list", "canvases"))
    .query(({ ctx: { db }, input }) => {
      const where = searchIn(["title"], input.search);
      const page = slice(input, "title", input.order ?? "asc");
      return pageOf(db.canvas.findMany({ where, ...page }), db.canvas.count({ where }), input);
    }),

  promote: procedure
    .input(z.strictObject({ id, caption: title.nullable().optional() }))
    .use(guard("promote", "canvases", ofInput))
    .mutation(({ ctx: { db }, input: { id, caption } }) => {
      const data = { promoted: true, caption };
      return db.canvas.update({ where: { id }, data, action: "promote", ...idOnly });
    }),

  unpromote: procedure
    .input(byId)
    .use(guard("unpromote", "canvases", ofInput))
    .mutation(({ ctx: { db }, input: where }) =>
      db.canvas.update({ where, data: { promoted: false }, action: "unpromote", ...idOnly }),
    ),

  delete: procedure
    .input(byId)
    .use(guard("delete", "canvases", ofInput))
    .mutation(({ ctx, input }) => ctx.db.canvas.delete({ where: input })),
});
