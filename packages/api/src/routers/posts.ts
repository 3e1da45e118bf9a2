import { postStatus } from "@app/authz";
import { db } from "@app/db";
import { z } from "zod";
import { explain } from "../errors.ts";
import { byId, id, ids, text, title } from "../inputs.ts";
import { listInput, optionalInput, pageOf, searchIn, slice } from "../paging.ts";
import { findPost, postIncludes, presentPost } from "../records.ts";
import { guard, procedure, router } from "../trpc.ts";

const fields = z.strictObject({
  title,
  content: text(100_000).optional(),
  status: postStatus.optional(),
  categoryId: id.nullable().optional(),
});

const listPosts = listInput.extend({
  sort: z.enum(["createdAt", "title", "status", "hit"]).default("createdAt"),
  status: postStatus.optional(),
});

// The same answer as for a category of another workspace.
const unknownCategory = explain({ reference: "The category does not exist." }, "BAD_REQUEST");

export const postsRouter = router({
  list: procedure
    .input(optionalInput(listPosts))
    .use(guard("list", "posts"))
    .query(async ({ ctx: { access }, input }) => {
      const searched = (["title", "content"] as const).filter((it) =>
        access.alwaysSees("posts", it),
      );
      const query = access.query("posts", {
        where: { status: input.status, ...searchIn(searched, input.search) },
        orderBy: [{ [input.sort]: input.order ?? "desc" }, { id: "desc" as const }],
      });
      const [posts, total] = await Promise.all([
        db.post.findMany({ ...query, ...slice(input), include: postIncludes }),
        db.post.count({ where: query.where }),
      ]);
      return pageOf(
        posts.map((post) => presentPost(access, post)),
        total,
        input,
      );
    }),

  show: procedure
    .input(byId)
    .use(guard("show", "posts", { load: ({ input }) => findPost(input.id) }))
    .query(({ ctx }) => presentPost(ctx.access, ctx.record)),

  create: procedure
    .input(fields)
    .use(guard.some("create", "posts"))
    .mutation(({ ctx: { access }, input }) =>
      access
        .create("posts", { ...input, authorId: access.user.id }, { unchecked: ["authorId"] })
        .catch(unknownCategory),
    ),

  edit: procedure
    .input(fields.partial().extend({ id }))
    .use(guard("edit", "posts", { load: ({ input }) => findPost(input.id) }))
    .mutation(({ ctx, input: { id, ...data } }) =>
      ctx.access.update("posts", id, data).catch(unknownCategory),
    ),

  delete: procedure
    .input(byId)
    .use(guard("delete", "posts", { load: ({ input }) => findPost(input.id) }))
    .mutation(({ ctx, input }) => ctx.access.delete("posts", input.id)),

  setStatus: procedure
    .input(z.object({ ids, status: postStatus }))
    .use(guard.some("edit", "posts"))
    .mutation(({ ctx, input: { ids, status } }) => ctx.access.update("posts", ids, { status })),

  deleteMany: procedure
    .input(z.object({ ids }))
    .use(guard.some("delete", "posts"))
    .mutation(({ ctx, input }) => ctx.access.delete("posts", input.ids)),
});
