import { KEY_SCOPES } from "@app/authz";
import { KEY_PREFIX, newSecret } from "@app/db";
import { z } from "zod";
import { byId, idOnly, ofInput, title } from "../inputs.ts";
import { guard, procedure, router } from "../trpc.ts";

const scopes = z
  .array(z.enum(KEY_SCOPES))
  .min(1, "Choose at least one.")
  .transform((chosen) => KEY_SCOPES.filter((it) => chosen.includes(it)));

export const apiKeysRouter = router({
  /** The caller's own keys, even if they may see those of others. */
  list: procedure
    .use(guard("list", "apiKeys"))
    .query(({ ctx: { db, access } }) =>
      db.apiKey.findMany({ where: { userId: access.user.id }, orderBy: { createdAt: "desc" } }),
    ),

  /** The only time that the secret can be read. */
  create: procedure
    .input(z.strictObject({ name: title, scopes }))
    .use(guard.some("create", "apiKeys"))
    .mutation(async ({ ctx: { db, access }, input }) => {
      const { secret, hash } = newSecret(KEY_PREFIX);
      const data = { ...input, userId: access.user.id, secretHash: hash };
      const key = await db.apiKey.create({ data, unchecked: ["userId", "secretHash"], ...idOnly });
      return { id: key.id, secret };
    }),

  revoke: procedure
    .input(byId)
    .use(guard("delete", "apiKeys", ofInput))
    .mutation(({ ctx, input }) => ctx.db.apiKey.delete({ where: input, ...idOnly })),
});
