import { accessLevelOf, type AccessLevel } from "../../core/analysis/access-level.ts";
import { rolesOf } from "../../core/analysis/membership.ts";
import { actionsOf } from "../../core/catalog/lookup.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import type { AdminRequest } from "../admin-request.ts";
import { describerFor } from "../entries.ts";
import { isMemberAt } from "./access-question.ts";

const MAX_SHOWN_RULES = 5;

export interface EffectiveAction extends Pick<AccessLevel, "state" | "withheldFields"> {
  name: string;
  /** The rules behind it, as sentences. */
  rules: string[];
  moreRules: number;
}

export interface EffectivePermissions {
  isMember: boolean;
  roles: string[];
  resources: { name: string; actions: EffectiveAction[] }[];
}

/** All that one person may do in the request's tenant, under the published policy. */
export async function effectivePermissions(
  admin: AdminRequest,
  permissions: Permissions,
): Promise<EffectivePermissions> {
  const { policy, principal } = permissions;
  const levels = [...admin.schema.resources.values()].map((resource) => ({
    name: resource.name,
    actions: actionsOf(resource).map((name) => ({
      name,
      ...accessLevelOf(permissions, name, resource, admin.now),
    })),
  }));
  // The only person whom these rules can name is this one, and any rule of theirs loads the name.
  const describe = await describerFor(
    admin,
    policy.rulesWith(SUBJECT_COLUMN, principal.key).slice(0, 1),
  );
  return {
    isMember: isMemberAt(admin, permissions),
    roles: rolesOf(policy, principal.id, principal.tenant, admin.now),
    resources: levels.map(({ name, actions }) => ({
      name,
      actions: actions.map(({ rules, ...action }) => ({
        ...action,
        rules: rules.slice(0, MAX_SHOWN_RULES).map((rule) => describe(rule).sentence),
        moreRules: Math.max(0, rules.length - MAX_SHOWN_RULES),
      })),
    })),
  };
}
