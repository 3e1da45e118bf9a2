import { db, type AppAccess, type Prisma } from "@app/db";
import { id as idSchema } from "./inputs.ts";

/** What a post is loaded with: the relation that rules can read, and the byline. */
export const postIncludes = { category: true, author: { select: { name: true } } } as const;

type PostRow = Prisma.PostGetPayload<{ include: typeof postIncludes }>;

/** An id from a URL can be any text. One that no row could have matches none. */
function withId(id: string): { id: { in: string[] } } {
  return { id: { in: idSchema.safeParse(id).success ? [id] : [] } };
}

export const findPost = (id: string) =>
  db.post.findFirst({ where: withId(id), include: postIncludes });
export const findCategory = (id: string) => db.category.findFirst({ where: withId(id) });
export const findUser = (id: string) => db.user.findFirst({ where: withId(id) });
export const findCanvas = (id: string) => db.canvas.findFirst({ where: withId(id) });

/** A post as this user may see it. The byline goes with the post, whoever may see users. */
export function presentPost(access: AppAccess, post: PostRow) {
  return { ...access.mask("posts", post), byline: post.author?.name ?? null };
}
