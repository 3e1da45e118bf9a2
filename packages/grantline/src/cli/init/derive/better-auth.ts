// better-auth's plugins, as their columns show in a schema.
import type { Model } from "../../../core/catalog/data-model.ts";
import type { RoleSourceDefinition } from "../../../core/catalog/define/role-source-types.ts";
import { wordsOf } from "./names.ts";

/** What the admin plugin's `admin` becomes. It is not the starter's `admin`, who may do everything. */
export const PLATFORM_ADMIN = "platform-admin";

function has({ fields }: Model, ...wanted: string[]): boolean {
  const words = Object.keys(fields).map(wordsOf);
  return wanted.every((it) => words.includes(it));
}

/** An app that keeps its sessions elsewhere has no Session, and so is known by its invitations. */
export function hasOrganizationPlugin(models: readonly Model[]): boolean {
  return models.some(
    (it) =>
      has(it, "active organization id") ||
      has(it, "organization id", "inviter id", "email", "role", "status", "expires at"),
  );
}

/**
 * The admin plugin's role, which holds in every tenant. Its `banExpires` needs no test: a ban ends
 * every session, and the next sign-in after that time clears `banned`.
 */
export function adminPluginSource(
  user: Model,
  hasTenants: boolean,
): RoleSourceDefinition | undefined {
  const { type, values, list } = user.fields.role ?? {};
  const isText = type === "String";
  if (!has(user, "banned", "ban reason", "ban expires") || !(isText || values?.includes("admin")))
    return undefined;
  return {
    from: user.name,
    user: user.key[0]!,
    ...(hasTenants && { tenant: null }),
    role: "role",
    ...(isText && !list && { separator: "," }),
    names: { admin: PLATFORM_ADMIN },
  };
}
