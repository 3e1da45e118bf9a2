import type { KeyScope } from "@app/authz";

export const SCOPE_LABELS: Record<KeyScope, string> = {
  "posts.show": "Read posts",
  "posts.list": "List posts",
  "posts.edit": "Edit posts",
  "posts.delete": "Delete posts",
};
