import { db } from "@app/db";
import { z } from "zod";
import { explain } from "../errors.ts";
import { byId, id, text, title } from "../inputs.ts";
import { listInput, optionalInput, pageOf, searchIn, slice } from "../paging.ts";
import { findCategory } from "../records.ts";
import { guard, procedure, router } from "../trpc.ts";

const fields = z.strictObject({ title, description: text(2_000).optional() });

const titleTaken = explain({ duplicate: "A category with this title exists already." });

export const categoriesRouter = router({
  list: procedure
    .input(
      optionalInput(listInput.extend({ sort: z.enum(["title", "description"]).default("title") })),
    )
    .use(guard("list", "categories"))
    .query(async ({ ctx: { access }, input }) => {
      const query = access.query("categories", {
        where: searchIn(["title"], input.search),
        orderBy: [{ [input.sort]: input.order ?? "asc" }, { id: "asc" as const }],
      });
      const [categories, total] = await Promise.all([
        db.category.findMany({ ...query, ...slice(input) }),
        db.category.count({ where: query.where }),
      ]);
      return pageOf(
        categories.map((category) => access.mask("categories", category)),
        total,
        input,
      );
    }),

  show: procedure
    .input(byId)
    .use(guard("show", "categories", { load: ({ input }) => findCategory(input.id) }))
    .query(({ ctx }) => ctx.access.mask("categories", ctx.record)),

  create: procedure
    .input(fields)
    .use(guard.some("create", "categories"))
    .mutation(({ ctx: { access }, input }) =>
      access
        .create("categories", { ...input, ownerId: access.user.id }, { unchecked: ["ownerId"] })
        .catch(titleTaken),
    ),

  edit: procedure
    .input(fields.partial().extend({ id }))
    .use(guard("edit", "categories", { load: ({ input }) => findCategory(input.id) }))
    .mutation(({ ctx, input: { id, ...data } }) =>
      ctx.access.update("categories", id, data).catch(titleTaken),
    ),

  delete: procedure
    .input(byId)
    .use(guard("delete", "categories", { load: ({ input }) => findCategory(input.id) }))
    .mutation(({ ctx, input }) =>
      ctx.access
        .delete("categories", input.id)
        .catch(explain({ reference: "This category still has posts. Move them first." })),
    ),
});
