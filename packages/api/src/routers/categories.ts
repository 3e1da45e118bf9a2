import { z } from "zod";
import { explain } from "../errors.ts";
import { byId, id, idOnly, ofInput, text, title } from "../inputs.ts";
import { listInput, optionalInput, pageOf, searchIn, slice } from "../paging.ts";
import { guard, procedure, router } from "../trpc.ts";

const fields = z.strictObject({ title, description: text(2_000).optional() });
const listCategories = listInput.extend({
  sort: z.enum(["title", "description"]).default("title"),
});

const titleTaken = explain({ duplicate: "A category with this title exists already." });
const inUse = explain({ reference: "This category still has posts. Move them first." });

export const categoriesRouter = router({
  list: procedure
    .input(optionalInput(listCategories))
    .use(guard("list", "categories"))
    .query(({ ctx: { db }, input }) => {
      const where = searchIn(["title"], input.search);
      const page = slice(input, input.sort, input.order ?? "asc");
      return pageOf(db.category.findMany({ where, ...page }), db.category.count({ where }), input);
    }),

  show: procedure
    .input(byId)
    .use(guard("show", "categories", ofInput))
    .query(({ ctx }) => ctx.record),

  create: procedure
    .input(fields)
    .use(guard.some("create", "categories"))
    .mutation(({ ctx: { db, access }, input }) => {
      const data = { ...input, ownerId: access.user.id };
      return db.category.create({ data, unchecked: ["ownerId"], ...idOnly }).catch(titleTaken);
    }),

  edit: procedure
    .input(fields.partial().extend({ id }))
    .use(guard("edit", "categories", ofInput))
    .mutation(({ ctx, input: { id, ...data } }) =>
      ctx.db.category.update({ where: { id }, data, ...idOnly }).catch(titleTaken),
    ),

  delete: procedure
    .input(byId)
    .use(guard("delete", "categories", ofInput))
    .mutation(({ ctx, input }) => ctx.db.category.delete({ where: input }).catch(inUse)),
});
