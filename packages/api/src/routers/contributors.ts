import { db as unguardedDb, email, grantline } from "@app/db";
import { TRPCError } from "@trpc/server";
import { z } from "zod";
import { ancestorsOf } from "../category-tree.ts";
import { explain } from "../errors.ts";
import { byId, id, ofInput } from "../inputs.ts";
import { guard, procedure, router } from "../trpc.ts";

const onCategory = procedure.input(z.object({ categoryId: id }));
const seesCategory = guard("show", "categories", {
  id: ({ input }: { input: { categoryId: string } }) => input.categoryId,
});

const alreadyThere = explain({
  Contributor_categoryId_userId_key: "They are a contributor of this category already.",
});

/** A row for anyone else would do nothing today, and take effect unnoticed when their roles change. */
async function possibleContributor(email: string, tenant: string): Promise<string> {
  const user = await unguardedDb.user.findUnique({ where: { email }, select: { id: true } });
  const theirs = user && (await grantline.accessFor({ userId: user.id, tenant }));
  if (user && theirs?.canSome("contribute", "categories")) return user.id;
  const message = `Nobody with the address ${email} has a role here that lets them contribute.`;
  throw new TRPCError({ code: "BAD_REQUEST", message });
}

export const contributorsRouter = router({
  /** A category's own contributors, and then those of each category above it. */
  list: onCategory.use(seesCategory).query(async ({ ctx: { db, record } }) => {
    const path = [...(await ancestorsOf(db, record)), record].reverse();
    const contributors = await db.contributor.findMany({
      where: { categoryId: { in: path.map(({ id }) => id) } },
      include: { category: true },
      answers: true,
    });
    // As with a byline, the name goes with the row, whoever may see users.
    const users = await unguardedDb.user.findMany({
      where: { id: { in: contributors.map(({ userId }) => userId) } },
      select: { id: true, name: true },
      orderBy: { name: "asc" },
    });
    const named = users.flatMap(({ id, name }) =>
      contributors.filter(({ userId }) => userId === id).map((it) => ({ ...it, name })),
    );
    return path.flatMap(({ id }) => named.filter(({ categoryId }) => categoryId === id));
  }),

  add: onCategory
    .input(z.object({ email }))
    .use(seesCategory)
    .use(guard.some("create", "contributors"))
    .mutation(async ({ ctx: { access }, input: { categoryId, email } }) => {
      const userId = await possibleContributor(email, access.tenant!);
      // Unlike `ctx.db`, this can name a user whom the caller does not see.
      return access.create("contributors", { categoryId, userId }).catch(alreadyThere);
    }),

  remove: procedure
    .input(byId)
    .use(guard("delete", "contributors", ofInput))
    .mutation(({ ctx, input }) => ctx.db.contributor.delete({ where: input })),
});
