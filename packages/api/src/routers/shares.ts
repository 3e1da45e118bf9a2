import { db as unguardedDb, email } from "@app/db";
import { TRPCError } from "@trpc/server";
import type { Grantee } from "grantline";
import type { ListedShare } from "grantline/server";
import { z } from "zod";
import { id, title } from "../inputs.ts";
import { guard, procedure, router } from "../trpc.ts";

const onPost = procedure.input(z.object({ postId: id }));
const sharer = guard("share", "posts", {
  id: ({ input }: { input: { postId: string } }) => input.postId,
});

const recipient = z.union([z.strictObject({ email }), z.strictObject({ role: title })]);

async function granteeOf(to: z.output<typeof recipient>, roles: string[]): Promise<Grantee> {
  if ("role" in to) {
    if (roles.includes(to.role)) return to;
    throw new TRPCError({ code: "BAD_REQUEST", message: "This workspace has no such role." });
  }
  const user = await unguardedDb.user.findUnique({ where: { email: to.email, disabled: false } });
  if (user) return { user: user.id };
  throw new TRPCError({
    code: "BAD_REQUEST",
    message: `No active user has the address ${to.email}.`,
  });
}

function isFor(grantee: Grantee): (share: ListedShare) => boolean {
  return ({ to }) => JSON.stringify(to) === JSON.stringify(grantee);
}

export const sharesRouter = router({
  /** One item for each person or role, whose rules for viewing and editing go together. */
  list: onPost.use(sharer).query(async ({ ctx: { access }, input }) => {
    const shares = await access.shares("posts", input.postId);
    const userIds = shares.flatMap(({ to }) => ("user" in to ? [to.user] : []));
    const users = await unguardedDb.user.findMany({ where: { id: { in: userIds } } });
    // Of someone from another workspace, a sharer learns only the address that was typed.
    const names = new Map(
      users.map((it) => [it.id, it.workspaceId === access.tenant ? it.name : it.email]),
    );
    const firsts = shares.filter((share) => shares.find(isFor(share.to)) === share);
    const items = firsts.map(({ to }) => {
      const own = shares.filter(isFor(to));
      const ends = own.map(({ until }) => until);
      return {
        shareIds: own.map(({ id }) => id),
        name: "user" in to ? (names.get(to.user) ?? to.user) : `Every ${to.role}`,
        actions: [...new Set(own.map(({ action }) => action))],
        until: ends.includes(undefined) ? undefined : ends.sort().at(-1),
      };
    });
    return { roles: access.knownRoles(), items };
  }),

  add: onPost
    .input(
      z.object({ to: recipient, canEdit: z.boolean().default(false), until: z.date().optional() }),
    )
    .use(sharer)
    .mutation(async ({ ctx: { access, record }, input: { postId, to, canEdit, until } }) => {
      const grantee = await granteeOf(to, access.knownRoles());
      const earlier = (await access.shares("posts", postId)).filter(isFor(grantee));
      await access.share("posts", postId, {
        action: canEdit ? ["show", "edit"] : "show",
        to: grantee,
        until,
      });
      // "Can view" takes editing back, if the sharer could have given that.
      if (canEdit || !access.can("edit", "posts", record)) return;
      const withdrawn = earlier.filter(({ action }) => action === "edit").map(({ id }) => id);
      if (withdrawn.length > 0) await access.unshare("posts", postId, withdrawn);
    }),

  remove: onPost
    .input(z.object({ shareIds: z.array(z.int()).min(1).max(100) }))
    .use(sharer)
    .mutation(async ({ ctx, input }) => {
      await ctx.access.unshare("posts", input.postId, input.shareIds);
    }),
});
