import { db, email } from "@app/db";
import { TRPCError } from "@trpc/server";
import type { Grantee } from "grantline";
import { z } from "zod";
import { id, title } from "../inputs.ts";
import { findPost } from "../records.ts";
import { guard, procedure, router } from "../trpc.ts";

const onPost = procedure.input(z.object({ postId: id }));
const sharer = guard("share", "posts", {
  load: ({ input }: { input: { postId: string } }) => findPost(input.postId),
});

const recipient = z.union([z.strictObject({ email }), z.strictObject({ role: title })]);

async function granteeOf(to: z.output<typeof recipient>, roles: string[]): Promise<Grantee> {
  if ("role" in to) {
    if (roles.includes(to.role)) return to;
    throw new TRPCError({ code: "BAD_REQUEST", message: "This workspace has no such role." });
  }
  const user = await db.user.findUnique({ where: { email: to.email, disabled: false } });
  if (user) return { user: user.id };
  throw new TRPCError({
    code: "BAD_REQUEST",
    message: `No active user has the address ${to.email}.`,
  });
}

export const sharesRouter = router({
  list: onPost.use(sharer).query(async ({ ctx: { access }, input }) => {
    const shares = await access.shares("posts", input.postId);
    const userIds = shares.flatMap(({ to }) => ("user" in to ? [to.user] : []));
    const users = await db.user.findMany({ where: { id: { in: userIds } } });
    const names = new Map(users.map((user) => [user.id, user.name]));
    return {
      roles: access.knownRoles(),
      items: shares.map(({ to, ...share }) => ({
        ...share,
        name: "user" in to ? (names.get(to.user) ?? to.user) : `Every ${to.role}`,
      })),
    };
  }),

  add: onPost
    .input(
      z.object({ to: recipient, canEdit: z.boolean().default(false), until: z.date().optional() }),
    )
    .use(sharer)
    .mutation(async ({ ctx: { access }, input: { postId, to, canEdit, until } }) => {
      const action = canEdit ? (["show", "edit"] as const) : "show";
      const grantee = await granteeOf(to, access.knownRoles());
      await access.share("posts", postId, { action, to: grantee, until });
    }),

  remove: onPost
    .input(z.object({ shareId: z.int() }))
    .use(sharer)
    .mutation(async ({ ctx, input }) => {
      await ctx.access.unshare("posts", input.postId, input.shareId);
    }),
});
