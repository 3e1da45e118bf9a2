/** The accounts that the sign-in page offers in demo mode. */
export const DEMO_ACCOUNTS = [
  { email: "admin@example.com", label: "Admin", summary: "Everything, in every workspace" },
  { email: "editor@example.com", label: "Editor", summary: "Edits any post, but cannot delete" },
  { email: "author@example.com", label: "Author", summary: "Edits their own drafts" },
  { email: "viewer@example.com", label: "Viewer", summary: "Reads published posts" },
  { email: "contributor@example.com", label: "Contributor", summary: "Edits the posts under City" },
] as const;
