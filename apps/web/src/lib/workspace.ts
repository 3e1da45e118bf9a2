/** In a URL, in place of a workspace's id: the user's own. Short URLs such as /posts lead there. */
export const HOME_WORKSPACE = "_";

/** The header that names the workspace of an API request, percent-encoded. */
export const WORKSPACE_HEADER = "x-workspace";

/** The tenant that a URL's segment or the header asks for. */
export function tenantIn(segment: string | null): string | undefined {
  if (segment === null || segment === HOME_WORKSPACE) return undefined;
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

const pathOf = (...segments: string[]): string => `/${segments.map(encodeURIComponent).join("/")}`;

export function pathIn(workspace: string, ...segments: string[]): string {
  return pathOf("w", workspace, ...segments);
}

export function publicPath(workspace: string, ...segments: string[]): string {
  return pathOf("public", workspace, ...segments);
}

export function previewPath(workspace: string, postId: string, token: string): string {
  return pathOf("preview", workspace, postId, token);
}
