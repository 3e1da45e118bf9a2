import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PageHeader } from "~/components/page-header.tsx";
import { apiFor } from "~/server/api.ts";
import { guardPage, refusePage } from "~/server/guards.ts";
import { listStateOf, placeOf, type ListProps } from "~/server/route-params.ts";
import { Gallery } from "./gallery.tsx";

export const metadata: Metadata = { title: "Canvases" };

export default async function CanvasesPage(props: ListProps): Promise<ReactNode> {
  const { access } = await guardPage("list", "canvases", await placeOf(props));
  const state = await listStateOf(props, ["title"]);
  const page = await apiFor(access).canvases.list(state).catch(refusePage);
  return (
    <>
      <PageHeader title="Canvases" about="Artwork for the front page." />
      <Gallery page={page} state={state} />
    </>
  );
}
