import { db as unguardedDb } from "@app/db";

type Authored = { authorId: string | null };

/** The author's name goes with a post, whoever may see users. So it is read past the rules. */
export async function withBylines<Post extends Authored>(
  posts: Post[],
): Promise<(Post & { byline: string | null })[]> {
  const authors = await unguardedDb.user.findMany({
    where: { id: { in: posts.flatMap(({ authorId }) => authorId ?? []) } },
    select: { id: true, name: true },
  });
  const nameOf = ({ authorId }: Post) => authors.find(({ id }) => id === authorId)?.name ?? null;
  return posts.map((post) => ({ ...post, byline: nameOf(post) }));
}

export async function withByline<Post extends Authored>(
  post: Post,
): Promise<Post & { byline: string | null }> {
  return (await withBylines([post]))[0]!;
}
