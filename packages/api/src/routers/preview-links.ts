import { newSecret } from "@app/db";
import { TRPCError } from "@trpc/server";
import { z } from "zod";
import { byId, id, idOnly, ofInput, title } from "../inputs.ts";
import { guard, procedure, router } from "../trpc.ts";

const DAY_MS = 86_400_000;

const onPost = procedure.input(z.object({ postId: id }));
const sharer = guard("share", "posts", {
  id: ({ input }: { input: { postId: string } }) => input.postId,
});

export const previewLinksRouter = router({
  list: onPost.use(sharer).query(async ({ ctx: { db, access }, input }) => {
    const links = await db.previewLink.findMany({
      where: { postId: input.postId },
      orderBy: [{ expiresAt: "desc" }, { id: "asc" }],
      answers: true,
    });
    return links.map((link) => ({ ...link, hasExpired: +link.expiresAt <= access.now }));
  }),

  /** The only time that the token can be read. */
  create: onPost
    .input(z.object({ label: title, days: z.int().min(1).max(30) }))
    .use(sharer)
    .use(guard.some("create", "previewLinks"))
    .mutation(async ({ ctx: { db, access, record }, input: { postId, label, days } }) => {
      if (record.status !== "draft")
        throw new TRPCError({ code: "BAD_REQUEST", message: "Only a draft has a preview." });
      // Otherwise the link would show its own maker a text that is hidden from them.
      access.require("show", "posts", record, "content");
      const { secret, hash } = newSecret();
      const expiresAt = new Date(access.now + days * DAY_MS);
      const data = { postId, label, expiresAt, tokenHash: hash };
      const link = await db.previewLink.create({ data, unchecked: ["tokenHash"], ...idOnly });
      return { id: link.id, token: secret };
    }),

  revoke: procedure
    .input(byId)
    .use(guard("delete", "previewLinks", ofInput))
    .mutation(({ ctx, input }) => ctx.db.previewLink.delete({ where: input, ...idOnly })),
});
