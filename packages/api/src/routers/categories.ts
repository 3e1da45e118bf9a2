import { z } from "zod";
import { inTreeOrder } from "../category-tree.ts";
import { explain } from "../errors.ts";
import { byId, id, idOnly, ofInput, text, title } from "../inputs.ts";
import { listInput, optionalInput, pageOf, searchIn, slice } from "../paging.ts";
import { guard, procedure, router } from "../trpc.ts";

const fields = z.strictObject({
  title,
  description: text(2_000).optional(),
  parentId: id.nullable().optional(),
});
const listCategories = listInput.extend({
  sort: z.enum(["title", "description"]).default("title"),
});

const cannotSave = explain({
  Category_workspaceId_title_key: "A category with this title exists already.",
  Category_no_loop: "A category cannot be moved under itself, or under one of its subcategories.",
});
const inUse = explain({
  Post_categoryId_fkey: "This category still has posts. Move them first.",
  Category_parentId_fkey: "This category still has subcategories. Move or delete them first.",
});

export const categoriesRouter = router({
  list: procedure
    .input(optionalInput(listCategories))
    .use(guard("list", "categories"))
    .query(({ ctx: { db }, input }) => {
      const where = searchIn(["title"], input.search);
      const page = slice(input, input.sort, input.order ?? "asc");
      return pageOf(db.category.findMany({ where, ...page }), db.category.count({ where }), input);
    }),

  /** The same list, with each category under its parent. The sort orders siblings. */
  tree: procedure
    .input(optionalInput(listCategories))
    .use(guard("list", "categories"))
    .query(async ({ ctx: { db }, input }) => {
      const { orderBy, skip, take } = slice(input, input.sort, input.order ?? "asc");
      const where = searchIn(["title"], input.search);
      const select = { id: true, parentId: true } as const;
      const tree = inTreeOrder(await db.category.findMany({ where, orderBy, select }));
      const places = tree.slice(skip, skip + take);
      const found = await db.category.findMany({
        where: { id: { in: places.map(({ id }) => id) } },
        include: { parent: true },
        answers: true,
      });
      const items = places.flatMap(({ id, depth }) =>
        found.filter((it) => it.id === id).map((it) => ({ ...it, depth })),
      );
      return pageOf(items, tree.length, input);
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
      return db.category.create({ data, unchecked: ["ownerId"], ...idOnly }).catch(cannotSave);
    }),

  edit: procedure
    .input(fields.partial().extend({ id }))
    .use(guard("edit", "categories", ofInput))
    .mutation(({ ctx, input: { id, ...data } }) =>
      ctx.db.category.update({ where: { id }, data, ...idOnly }).catch(cannotSave),
    ),

  delete: procedure
    .input(byId)
    .use(guard("delete", "categories", ofInput))
    .mutation(({ ctx, input }) => ctx.db.category.delete({ where: input }).catch(inUse)),
});
