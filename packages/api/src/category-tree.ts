import type { AppAccess } from "@app/db";

interface Nested {
  id: string;
  parentId: string | null;
}

/** Each category, and then those below it. One whose parent is not in the list starts a tree. */
export function inTreeOrder(categories: Nested[]): { id: string; depth: number }[] {
  const children = new Map(categories.map(({ id }) => [id, [] as string[]]));
  const tops: string[] = [];
  for (const { id, parentId } of categories) (children.get(parentId ?? "") ?? tops).push(id);

  const ordered: { id: string; depth: number }[] = [];
  function visit(id: string, depth: number): void {
    ordered.push({ id, depth });
    for (const child of children.get(id)!) visit(child, depth + 1);
  }
  for (const id of tops) visit(id, 0);
  return ordered;
}

/**
 * The categories above one, from the top down. The path stops at one that the caller cannot see.
 * It always ends, since the database refuses a loop.
 */
export async function ancestorsOf(
  db: AppAccess["db"],
  { parentId }: Nested,
): Promise<{ id: string; title: string }[]> {
  const select = { id: true, title: true, parentId: true } as const;
  const parent = parentId && (await db.category.findUnique({ where: { id: parentId }, select }));
  return parent ? [...(await ancestorsOf(db, parent)), parent] : [];
}
