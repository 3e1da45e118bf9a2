import type { Scope } from "grantline";
import type { AppCatalog } from "./catalog.ts";

/** All that an API key can be given. It cannot make keys or links, which would outlive it. */
export const KEY_SCOPES = [
  "posts.show",
  "posts.list",
  "posts.edit",
  "posts.delete",
] as const satisfies Scope<AppCatalog>[];

export type KeyScope = (typeof KEY_SCOPES)[number];
