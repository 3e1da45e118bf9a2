import { hashSecret } from "@app/db";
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

/** The same for a public page, with the context that its rule asks for. */
export async function publicPlaceOf(props: RouteProps) {
  return { ...(await placeOf(props)), context: { onPublicPage: true } };
}

export interface PreviewProps {
  params: Promise<{ workspace: string; id: string; token: string }>;
}

/** The same for a preview link. Only the hash of its token goes further. */
export async function previewPlaceOf(props: PreviewProps) {
  const previewHash = hashSecret((await props.params).token);
  return { ...(await placeOf(props)), context: { previewHash } };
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
