import { z } from "zod";
import { tenantIn } from "~/lib/workspace.ts";

export interface RouteProps {
  params: Promise<{ workspace: string; id?: string }>;
}

export interface ListProps extends RouteProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** The tenant and the record that a URL names. Neither is trusted until a guard has passed. */
export async function placeOf({
  params,
}: RouteProps): Promise<{ tenant: string | undefined; id: string }> {
  const { workspace, id = "" } = await params;
  return { tenant: tenantIn(workspace), id };
}

const PAGE_SIZE = 10;

/** A list's state, from its URL. A value that makes no sense falls back to the default. */
export async function listStateOf<const Sort extends string>(
  { searchParams }: ListProps,
  sorts: readonly [Sort, ...Sort[]],
  defaultOrder: "asc" | "desc" = "asc",
) {
  const { page, ...state } = z
    .object({
      search: z
        .string()
        .transform((text) => text.replaceAll("\0", "").slice(0, 200).toWellFormed())
        .catch(""),
      sort: z.enum(sorts).catch(sorts[0]),
      order: z.enum(["asc", "desc"]).catch(defaultOrder),
      page: z.coerce.number().int().min(1).max(100_000).catch(1),
    })
    .parse(await searchParams);
  return { ...state, cursor: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
}
