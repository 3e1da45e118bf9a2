import { postStatus } from "@app/authz";
import { z } from "zod";
import { withByline, withBylines } from "../bylines.ts";
import { byId, id, idOnly, ids, ofInput, text, title } from "../inputs.ts";
import { listInput, optionalInput, pageOf, searchIn, slice } from "../paging.ts";
import { guard, procedure, router } from "../trpc.ts";

const fields = z.strictObject({
  title,
  content: text(100_000).optional(),
  status: postStatus.optional(),
  isPublic: z.boolean().optional(),
  categoryId: id.nullable().optional(),
});

const listPosts = listInput.extend({
  sort: z.enum(["createdAt", "title", "status", "hit"]).default("createdAt"),
  status: postStatus.optional(),
});

export const postsRouter = router({
  list: procedure
    .input(optionalInput(listPosts))
    .use(guard("list", "posts"))
    .query(({ ctx: { db, access }, input }) => {
      const searched = (["title", "content"] as const).filter((it) =>
        access.alwaysSees("posts", it),
      );
      const where = { status: input.status, ...searchIn(searched, input.search) };
      const page = slice(input, input.sort, input.order ?? "desc", "desc");
      const posts = db.post.findMany({
        where,
        ...page,
        include: { category: true },
        answers: true,
      });
      return pageOf(posts.then(withBylines), db.post.count({ where }), input);
    }),

  show: procedure
    .input(byId)
    .use(guard("show", "posts", ofInput))
    .query(({ ctx }) => withByline(ctx.record)),

  create: procedure
    .input(fields)
    .use(guard.some("create", "posts"))
    .mutation(({ ctx: { db, access }, input }) => {
      const data = { ...input, authorId: access.user.id };
      return db.post.create({ data, unchecked: ["authorId"], ...idOnly });
    }),

  edit: procedure
    .input(fields.partial().extend({ id }))
    .use(guard("edit", "posts", ofInput))
    .mutation(({ ctx, input: { id, ...data } }) =>
      ctx.db.post.update({ where: { id }, data, ...idOnly }),
    ),

  delete: procedure
    .input(byId)
    .use(guard("delete", "posts", ofInput))
    .mutation(({ ctx, input }) => ctx.db.post.delete({ where: input })),

  // By id, these two fail if one of the posts is gone. `updateMany` would pass over it.
  setStatus: procedure
    .input(z.object({ ids, status: postStatus }))
    .use(guard.some("edit", "posts"))
    .mutation(({ ctx, input: { ids, status } }) => ctx.access.update("posts", ids, { status })),

  deleteMany: procedure
    .input(z.object({ ids }))
    .use(guard.some("delete", "posts"))
    .mutation(({ ctx, input }) => ctx.access.delete("posts", input.ids)),
});
