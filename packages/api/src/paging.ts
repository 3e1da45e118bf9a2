import { z } from "zod";
import { text } from "./inputs.ts";

const MAX_OFFSET = 1_000_000;

/** What every list takes. The cursor is the number of rows before the page. */
export const listInput = z.object({
  search: text(200).trim().default(""),
  order: z.enum(["asc", "desc"]).optional(),
  cursor: z.int().min(0).max(MAX_OFFSET).nullish(),
  limit: z.int().min(1).max(100).default(25),
});

/** Takes no input, or null, for an empty one. */
export function optionalInput<Input, Output>(
  schema: z.ZodType<Output, Input>,
): z.ZodType<Output, Input | undefined> {
  // With null in the type, tRPC would not offer infinite queries.
  return schema.nullish().transform((input) => input ?? schema.parse({})) as z.ZodType<
    Output,
    Input | undefined
  >;
}

type Paging = Pick<z.output<typeof listInput>, "cursor" | "limit">;

export interface Page<Item> {
  items: Item[];
  nextCursor: number | null;
  total: number;
}

type Order = "asc" | "desc";

/** Prisma's arguments for one page. The id settles ties, so that no row is on two pages. */
export function slice<Field extends string>(
  { cursor, limit }: Paging,
  field: Field,
  order: Order,
  ties: Order = "asc",
) {
  const orderBy = [{ [field]: order } as Partial<Record<Field, Order>>, { id: ties }];
  return { orderBy, skip: cursor ?? 0, take: limit };
}

export async function pageOf<Item>(
  finding: Item[] | PromiseLike<Item[]>,
  counting: number | PromiseLike<number>,
  { cursor, limit }: Paging,
): Promise<Page<Item>> {
  const [items, total] = await Promise.all([finding, counting]);
  const next = (cursor ?? 0) + limit;
  return { items, total, nextCursor: next < total ? next : null };
}

type Contains = { contains: string; mode: "insensitive" };

export function containing(search: string): Contains {
  // Prisma passes `%` and `_` on to LIKE as wildcards.
  return { contains: search.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}

/** A filter for rows that have the text in one of these fields. */
export function searchIn<Field extends string>(
  fields: readonly Field[],
  search: string,
): { OR?: Partial<Record<Field, Contains>>[] } {
  const filters = fields.map(
    (field) => ({ [field]: containing(search) }) as Record<Field, Contains>,
  );
  return search ? { OR: filters } : {};
}
