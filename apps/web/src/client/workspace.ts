import { createContext, use } from "react";
import { pathIn } from "~/lib/workspace.ts";

export const WorkspaceContext = createContext("");

/** The workspace of this tab, and the links into it. */
export function useWorkspace(): { id: string; href: (...segments: string[]) => string } {
  const id = use(WorkspaceContext);
  return { id, href: (...segments) => pathIn(id, ...segments) };
}
